import { has, keysOf, put } from './keys.js';
import type { Key } from './keys.js';
import type { Dict } from './operands.js';

/** Copies into `result` the keys of `object` that are not dropped. */
export const omit = (result: Dict, object: Dict, isDropped: (key: Key) => boolean): Dict => {
  for (const key of keysOf(object)) {
    if (!isDropped(key)) put(result, key, object[key]);
  }
  return result;
};

/** A new object with the keys that both have, in the left's order. */
export const share = (left: Dict, right: Dict, valueOf: (key: Key) => unknown): Dict => {
  const result: Dict = {};
  for (const key of keysOf(left)) {
    if (has(right, key)) put(result, key, valueOf(key));
  }
  return result;
};
