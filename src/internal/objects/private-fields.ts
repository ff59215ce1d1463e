/* A copy has no `#fields`. A getter that a change names, and that throws on the copy, shows that. */
import { define, keysOf, owns } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { isPlain } from './containers.js';
import { attempt, isClassGetter, runGetter } from './getters.js';
import { classKeys, propertyAt } from './prototypes.js';

/** Then each getter that throws on the copy, and that `entries` leave alone, keeps the base's answer. */
export function answerForPrivateFields(
  base: Dict,
  copy: Dict,
  entries: readonly Entry[],
  changes: readonly Dict[],
): void {
  const throws = (key: Key): boolean => !attempt(() => [runGetter(copy, key)]);
  const named = changes.flatMap((each) =>
    keysOf(each).filter((key) => isClassGetter(base, key) && each[key] !== undefined),
  );
  if (!named.some(throws)) return;

  const changed = new Map(entries);
  // The named ones come first, as others may be computed from them.
  for (const key of [...named, ...classKeys(base)]) {
    if (!owns(copy, key) && !changed.has(key) && throws(key))
      attempt(() => define(copy, key, base[key], named.includes(key)));
  }
  if (!owns(copy, 'toJSON') && !attempt(() => [jsonOf(copy)]))
    attempt(() => listAsJson(base, copy));
}

function jsonOf(object: Dict): unknown {
  return (object as { toJSON(): unknown }).toJSON();
}

/** Stands in for a `toJSON` that merely lists the base. Any other may hide or rename, and throws. */
function listAsJson(base: Dict, copy: Dict): void {
  const json = jsonOf(base);
  if (!isPlain(json)) return;
  const keys = keysOf(json);
  if (!keys.every((key) => Object.is(json[key], propertyAt(base, key)))) return;
  function toJSON(this: Dict): Dict {
    return Object.fromEntries(keys.map((key) => [key, this[key]]));
  }
  define(copy, 'toJSON', toJSON, false);
}
