import { define, keysOf, owns } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { isPlain } from './containers.js';
import { attempt, isClassGetter, runGetter } from './getters.js';
import { classKeys, propertyAt } from './prototypes.js';

/**
 * @file Keeps the getters and `toJSON` of a copied instance working where they read `#private`
 * fields, which cannot be copied.
 */

/**
 * Gives `copy` the values of `base`, as own keys, for the getters that throw on it and that
 * `entries` do not change. It acts only if a getter named in `changes` throws on the copy, which is
 * the sign of `#private` fields. A `toJSON` that throws is replaced too, where possible.
 */
export function answerForPrivateFields(
  base: Dict,
  copy: Dict,
  entries: readonly Entry[],
  changes: readonly Dict[],
): void {
  // The array tells a getter that returns a falsy value from one that throws.
  const throws = (key: Key): boolean => !attempt(() => [runGetter(copy, key)]);
  const named = changes.flatMap((each) =>
    keysOf(each).filter((key) => isClassGetter(base, key) && each[key] !== undefined),
  );
  if (!named.some(throws)) return;

  const changed = new Map(entries);
  // The getters that the changes name come first, as others may be computed from them.
  for (const key of [...named, ...classKeys(base)]) {
    if (!owns(copy, key) && !changed.has(key) && throws(key))
      attempt(() => define(copy, key, base[key], named.includes(key)));
  }
  if (!owns(copy, 'toJSON') && !attempt(() => [jsonOf(copy)]))
    attempt(() => installToJson(base, copy));
}

function jsonOf(object: Dict): unknown {
  return (object as { toJSON(): unknown }).toJSON();
}

/**
 * Gives `copy` its own `toJSON`, if that of `base` only lists properties with their values
 * unchanged. Any other may hide or rename data, so it is not imitated, and still throws on the
 * copy.
 */
function installToJson(base: Dict, copy: Dict): void {
  const json = jsonOf(base);
  if (!isPlain(json)) return;
  const keys = keysOf(json);
  if (!keys.every((key) => Object.is(json[key], propertyAt(base, key)))) return;
  function toJSON(this: Dict): Dict {
    return Object.fromEntries(keys.map((key) => [key, this[key]]));
  }
  define(copy, 'toJSON', toJSON, false);
}
