import { define, MISSING, owns, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { isPlain } from './containers.js';
import { isAccessor, isObjectPrototype, ownerOf, prototypeOf } from './prototypes.js';

/**
 * @file Passes a change to a class's getter on to its backing field.
 *
 * With `get w() { return this._w; }`, `patch(pane, { w: 2 })` stores `w` as an own key of the copy.
 * Methods read `_w` and would miss the change, so `_w` is set to 2 as well.
 */

/** The path to a backing field: `['_w']` for `this._w`, or `['size', 'w']` for `this.size.w`. */
type Field = readonly [key: Key, inner?: Key];

/**
 * Whether an object inherits an accessor for a key from its class, even if an own key shadows it.
 */
export function isClassGetter(object: object, key: Key): boolean {
  const owner = ownerOf(prototypeOf(object), key);
  return !!owner && !isObjectPrototype(owner) && isAccessor(owner, key);
}

/**
 * Runs the class's getter for `key`, with `self` as `this`. The default is a throwaway object that
 * inherits from `object`, as a getter that caches its result on `this` would overwrite the own key.
 */
export function runGetter(
  object: Dict,
  key: Key,
  self: object = { __proto__: object, ...object },
): unknown {
  return Reflect.get(prototypeOf(object)!, key, self);
}

/**
 * Finds the backing field of each getter that `entries` change, and returns a function that sets
 * those fields. Call it once `entries` are stored: a field that they changed too keeps that value.
 * `fields` has the own values of `base`, so that none of its own getters runs again.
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
    // In `patch(copy, { ...copy })` the getter's key only repeats its value, so the field's wins.
    const isSpread = owns(base, key) && base[key] === value && new Map(entries).has(field[0]);
    return isSpread || Object.is(old, value) ? [] : [{ field, old, value }];
  });
  return (result) => {
    // Makes each changed key enumerable, which it may not be in an earlier copy.
    for (const [key, value] of getters)
      if (value !== MISSING) attempt(() => define(result, key, value, true));
    // Only the fields that `entries` have not changed themselves.
    const due = found.filter(({ field, old }) => Object.is(valueAt(result, field), old));
    for (const { field, value } of due) {
      const [key, inner] = field;
      if (inner === undefined) store(result, key, value);
      else store((result[key] = { ...(result[key] as Dict) }), inner, value);
    }
  };
}

/**
 * The backing field that a getter returns unchanged, if it has one. The getter first runs on a
 * proxy that records up to two reads, and must return that proxy. It then runs on the real values,
 * and must return the value at the recorded path.
 */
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

/** The value of a backing field; `MISSING` unless each key on its path is an own property. */
function valueAt(object: Dict, [key, inner]: Field): unknown {
  const held = owns(object, key) ? object[key] : MISSING;
  if (inner === undefined) return held;
  return isPlain(held) && owns(held, inner) ? held[inner] : MISSING;
}

/** The result of `run`, or `undefined` if it throws. */
export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
