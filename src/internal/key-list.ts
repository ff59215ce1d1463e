import { isIterable, toKey } from './arguments.js';
import type { Dict, Key } from './keys.js';
import { toObject } from './operands.js';
import { hasProperty } from './objects/prototypes.js';
import { refuse } from './refuse.js';

/** @file Recognizes and checks an argument that lists keys, as in `difference(user, ['pin'])`. */

/**
 * Whether a value is an array or is like a `Set`: iterable, with `has` and without a `Map`'s `get`.
 */
export function isKeyList(value: unknown): value is readonly unknown[] | ReadonlySet<unknown> {
  return (
    Array.isArray(value) ||
    (isIterable(value) && hasProperty(value, 'has') && !hasProperty(value, 'get'))
  );
}

/** Returns `list`, or throws unless it is an array or like a `Set`. Its items are not checked. */
export function toKeyList<Item>(
  list: Iterable<Item>,
  where: string,
  index: number,
): Iterable<Item> {
  return isKeyList(list) ? list : refuse(list, where, index, 'use an array or a Set of keys');
}

/**
 * The checked keys in a list. `undefined` is skipped, as a tuple's optional element can be that.
 */
export function toKeys(list: Iterable<unknown>, where: string, index: number): Key[] {
  const keys: Key[] = [];
  for (const key of list) {
    if (key !== undefined) keys.push(toKey(key, where, index));
  }
  return keys;
}

/**
 * Checks a second argument that is not a key list, and returns it as an object. For a string, the
 * error suggests `[key]`.
 */
export function toRightObject(right: unknown, where: string): Dict {
  if (right && typeof right === 'string') refuse(right, where, 1, 'use a list, as in [key]');
  return toObject(right, where, 1);
}
