/* A changed getter becomes an own key, which methods do not read, so its field is set too. */
import { define, MISSING, owns, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { isPlain } from './containers.js';
import { isAccessor, isObjectPrototype, ownerOf, prototypeOf } from './prototypes.js';

/** The keys of `this._w`, or of `this.size.w`. */
type Field = readonly [key: Key, inner?: Key];

export function isClassGetter(object: object, key: Key): boolean {
  const owner = ownerOf(prototypeOf(object), key);
  return !!owner && !isObjectPrototype(owner) && isAccessor(owner, key);
}

/** On an heir, as a getter that caches itself would overwrite the own key. */
export function runGetter(
  object: Dict,
  key: Key,
  self: object = { __proto__: object, ...object },
): unknown {
  return Reflect.get(prototypeOf(object)!, key, self);
}

/**
 * Returns the step that sets the changed getters' fields, to run once `entries` are stored. A field
 * that they change too stays. `fields` holds the base's own values, so that none is read again.
 */
export function followGetters(
  base: Dict,
  fields: Dict,
  entries: readonly Entry[],
): (result: Dict) => void {
  const getters = entries.filter(([key]) => isClassGetter(base, key));
  const found = getters.flatMap(([key, value]) => {
    const field = attempt(() => fieldBehind(base, fields, key));
    if (!field) return [];
    const old = valueAt(fields, field);
    const isSpread = owns(base, key) && base[key] === value && new Map(entries).has(field[0]);
    return isSpread || Object.is(old, value) ? [] : [{ field, old, value }];
  });
  return (result) => {
    // An earlier copy may have hidden the key.
    for (const [key, value] of getters)
      if (value !== MISSING) attempt(() => define(result, key, value, true));
    const due = found.filter(({ field, old }) => Object.is(valueAt(result, field), old));
    for (const { field, value } of due) {
      const [key, inner] = field;
      if (inner === undefined) store(result, key, value);
      else store((result[key] = { ...(result[key] as Dict) }), inner, value);
    }
  };
}

/** A getter must return the stand-in that notes its reads, and else what those lead to. */
function fieldBehind(object: Dict, fields: Dict, key: Key): Field | undefined {
  const reads = [] as Key[] as [Key];
  const get = (_: object, read: Key): unknown => (reads.push(read) > 2 ? undefined : standIn);
  const standIn = new Proxy({}, { get });
  if (runGetter(object, key, standIn) !== standIn) return undefined;
  const heir = { __proto__: object, ...fields };
  const value = runGetter(object, key, heir);
  return Object.is(valueAt(reads.length > 1 || !owns(heir, reads[0]) ? fields : heir, reads), value)
    ? reads
    : undefined;
}

function valueAt(object: Dict, [key, inner]: Field): unknown {
  const held = owns(object, key) ? object[key] : MISSING;
  if (inner === undefined) return held;
  return isPlain(held) && owns(held, inner) ? held[inner] : MISSING;
}

export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
