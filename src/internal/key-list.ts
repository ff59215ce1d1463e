import { toKey } from './arguments.js';
import { owns, put } from './keys.js';
import type { Key } from './keys.js';
import { toObject } from './operands.js';
import type { Dict } from './operands.js';
import { refuse } from './refuse.js';

/** The keys in a list. A tuple's optional element can be `undefined`, which stands for no key. */
export const toKeys = (list: Iterable<unknown>, where: string, index: number): Key[] => {
  const keys: Key[] = [];
  for (const key of list) {
    if (key !== undefined) keys.push(toKey(key, where, index));
  }
  return keys;
};

/** A new object with the listed keys that `object` owns. The list is the second argument. */
export const pick = (object: Dict, list: readonly unknown[], where: string): Dict => {
  const result: Dict = {};
  // A repeated key may be a getter, and is read once. In a short list of strings, comparing
  // a key with the earlier ones is faster than looking it up in the result.
  let canCompare = list.length < 8;
  // By index and not through `toKeys`: an iterator or a second array slows a short list down.
  for (let index = 0; index < list.length; index++) {
    let key = list[index] as Key | undefined;
    if (typeof key !== 'string') {
      if (key === undefined) continue;
      key = toKey(key, where, 1);
      canCompare = false;
    }
    let first = 0;
    while (canCompare && first < index && list[first] !== key) first++;
    const isRepeat = first < index && owns(result, key);
    if (!isRepeat && owns(object, key)) put(result, key, object[key]);
  }
  return result;
};

/** A second argument that is no key list, as an object. A bare key gets advice of its own. */
export const toRightObject = (right: unknown, where: string): Dict =>
  typeof right === 'string'
    ? refuse(right, where, 1, 'use a list, as in [key]')
    : toObject(right, where, 1);
