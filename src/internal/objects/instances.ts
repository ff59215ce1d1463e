import { prototypeCount, isIterableOrTagged, isMarkedRaw } from './containers.js';
import { keysOf } from '../keys.js';
import type { Dict } from '../keys.js';
import { classKeys, hasField, isAccessor, prototypeOf } from './prototypes.js';
import { kindOf } from '../kinds.js';

/** @file Decides when a class instance takes part in a deep merge, instead of being replaced. */

/**
 * Whether a value is an instance of a user's class. As in the types, a built-in is recognized by a
 * well-known symbol: `toStringTag`, `iterator` or `toPrimitive`.
 */
export function isInstance(value: unknown): value is Dict {
  return (
    kindOf(value) === 'Object' &&
    prototypeCount(value as object) > 1 &&
    !(Symbol.iterator in (value as object) || Symbol.toPrimitive in (value as object))
  );
}

/**
 * Whether the plain object `right` merges into `left`, which is not plain, instead of replacing it.
 * It merges into an instance if it names only that one's fields, or if the class has no methods. A
 * framework's value counts as an instance with methods, and a marker is always replaced.
 */
export function mergesIntoInstance(left: unknown, right: Dict): left is Dict {
  if (isInstance(left)) return namesOnlyFields(right, left) || !hasMethods(left);
  if (typeof left !== 'object' || !left || Array.isArray(left) || prototypeCount(left) > 1)
    return false;
  const kind = kindOf(left);
  if (kind.startsWith('keywise.')) return false;
  // A `markRaw`, iterable or tagged literal takes any keys, unless its tag is `Map` or `Set`.
  const isData =
    isMarkedRaw(left) || (isIterableOrTagged(left) && kind !== 'Map' && kind !== 'Set');
  return isData || namesOnlyFields(right, left);
}

/**
 * Whether a value is an instance of a class without methods, and not `markRaw`. The option
 * `instances: 'merge'` treats those as plain objects.
 */
export function isDataInstance(value: unknown): value is Dict {
  return isInstance(value) && !hasMethods(value) && !isMarkedRaw(value);
}

/**
 * Whether each key of `right` is a field or getter of `left`, ignoring those set to `undefined`.
 */
function namesOnlyFields(right: Dict, left: object): boolean {
  return keysOf(right).every((key) => hasField(left, key) || right[key] === undefined);
}

/** Whether an instance's class or a superclass declares a method. Accessors do not count. */
function hasMethods(instance: Dict): boolean {
  const prototype = prototypeOf(instance) as Dict;
  return classKeys(instance).some(
    (key) =>
      key !== 'constructor' && !isAccessor(prototype, key) && typeof prototype[key] === 'function',
  );
}
