import { toKey } from './arguments.js';
import type { Key } from './keys.js';
import { toObject } from './operands.js';
import type { Dict } from './operands.js';
import { refuse } from './refuse.js';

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
  return typeof right === 'string'
    ? refuse(where, 1, right, 'use a list, as in [key]')
    : toObject(right, where, 1);
}
