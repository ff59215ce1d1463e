import { ancestry, isMarkedRaw } from './containers.js';
import { keysOf } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { dataAt, hasField, isObjectPrototype, prototypeOf } from './prototypes.js';
import { kindOf } from '../refuse.js';

/** An instance of a user's class. A built-in shows itself by a symbol, to the types too. */
export function isInstance(value: unknown): value is Dict {
  return (
    kindOf(value) === 'Object' &&
    ancestry(value as object) > 1 &&
    !(Symbol.iterator in (value as object) || Symbol.toPrimitive in (value as object))
  );
}

/**
 * Whether a plain right merges into a left that is no plain object, and does not replace it. A
 * marked object is taken for an instance with methods, unless it is only `markRaw` data.
 */
export function keepsItsData(left: unknown, right: Dict): left is Dict {
  if (isInstance(left)) return namesOnlyFields(right, left) || !hasMethods(prototypeOf(left));
  const isMarked = typeof left === 'object' && left && !Array.isArray(left) && ancestry(left) < 2;
  return !!isMarked && (isMarkedRaw(left) || namesOnlyFields(right, left));
}

function namesOnlyFields(right: Dict, left: object): boolean {
  return keysOf(right).every((key) => hasField(left, key) || right[key] === undefined);
}

function hasMethods(prototype: object | null): boolean {
  if (!prototype || isObjectPrototype(prototype)) return false;
  const isMethod = (key: Key): boolean =>
    key !== 'constructor' && typeof dataAt(prototype, key) === 'function';
  return Reflect.ownKeys(prototype).some(isMethod) || hasMethods(prototypeOf(prototype));
}
