import { ancestry, isIterableOrTagged, isMarkedRaw } from './containers.js';
import { keysOf } from '../keys.js';
import type { Dict } from '../keys.js';
import { classKeys, hasField, isAccessor, prototypeOf } from './prototypes.js';
import { kindOf } from '../kinds.js';

/**
 * An instance of a user's class. A built-in is told by its well-known symbols, as the types tell
 * it.
 */
export function isInstance(value: unknown): value is Dict {
  return (
    kindOf(value) === 'Object' &&
    ancestry(value as object) > 1 &&
    !(Symbol.iterator in (value as object) || Symbol.toPrimitive in (value as object))
  );
}

/**
 * Whether a plain object merges into `left`, which is not plain, instead of replacing it. A
 * framework's value counts as an instance with methods, and a marker holds no data.
 */
export function keepsItsData(left: unknown, right: Dict): left is Dict {
  if (isInstance(left)) return namesOnlyFields(right, left) || !hasMethods(left);
  if (typeof left !== 'object' || !left || Array.isArray(left) || ancestry(left) > 1) return false;
  const kind = kindOf(left);
  if (kind.startsWith('keywise.')) return false;
  // A literal that is iterable or tagged is data, unless it passes for a collection.
  const isData =
    isMarkedRaw(left) || (isIterableOrTagged(left) && kind !== 'Map' && kind !== 'Set');
  return isData || namesOnlyFields(right, left);
}

/** An instance of a class without methods, which the option `instances` merges as a plain object. */
export function isDataInstance(value: unknown): value is Dict {
  return isInstance(value) && !hasMethods(value) && !isMarkedRaw(value);
}

function namesOnlyFields(right: Dict, left: object): boolean {
  return keysOf(right).every((key) => hasField(left, key) || right[key] === undefined);
}

function hasMethods(instance: Dict): boolean {
  const prototype = prototypeOf(instance) as Dict;
  return classKeys(instance).some(
    (key) =>
      key !== 'constructor' && !isAccessor(prototype, key) && typeof prototype[key] === 'function',
  );
}
