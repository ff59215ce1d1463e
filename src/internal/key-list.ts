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
export const pick = (object: Dict, list: Iterable<unknown>, where: string): Dict => {
  const result: Dict = {};
  // A repeated key may be a getter, and is read once. One bit for each last letter
  // seen rules out most repeats, where a lookup would add a tenth to the time.
  let endings = 0;
  // Not through `toKeys`, whose array slows a short list down by a sixth.
  for (const listed of list) {
    if (typeof listed === 'string' && listed !== '__proto__') {
      const ending = 1 << listed.charCodeAt(listed.length - 1);
      const isRepeat = endings & ending && owns(result, listed);
      if (!isRepeat && owns(object, listed)) result[listed] = object[listed];
      endings |= ending;
    } else if (listed !== undefined) {
      const key = toKey(listed, where, 1);
      if (!owns(result, key) && owns(object, key)) put(result, key, object[key]);
      endings = -1;
    }
  }
  return result;
};

/** A second argument that is no key list, as an object. A bare key gets advice of its own. */
export const toRightObject = (right: unknown, where: string): Dict =>
  typeof right === 'string'
    ? refuse(right, where, 1, 'use a list, as in [key]')
    : toObject(right, where, 1);
