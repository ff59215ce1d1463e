import { isIterable, toKey } from './arguments.js';
import type { Dict, Key } from './keys.js';
import { toObject } from './operands.js';
import { hasProperty } from './objects/prototypes.js';
import { refuse } from './refuse.js';

/** An array, or anything with the methods of a `Set` and not of a `Map`. */
export function isKeyList(value: unknown): value is readonly unknown[] | ReadonlySet<unknown> {
  return (
    Array.isArray(value) ||
    (isIterable(value) && hasProperty(value, 'has') && !hasProperty(value, 'get'))
  );
}

export function toKeyList<Item>(
  list: Iterable<Item>,
  where: string,
  index: number,
): Iterable<Item> {
  return isKeyList(list) ? list : refuse(list, where, index, 'use an array or a Set of keys');
}

/** The keys in a list. A tuple's optional element can be `undefined`, which stands for no key. */
export function toKeys(list: Iterable<unknown>, where: string, index: number): Key[] {
  const keys: Key[] = [];
  for (const key of list) {
    if (key !== undefined) keys.push(toKey(key, where, index));
  }
  return keys;
}

/** A second argument that is no key list, as an object. A bare key gets advice of its own. */
export function toRightObject(right: unknown, where: string): Dict {
  if (right && typeof right === 'string') refuse(right, where, 1, 'use a list, as in [key]');
  return toObject(right, where, 1);
}
