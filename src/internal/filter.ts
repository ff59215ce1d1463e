import { toKey } from './arguments.js';
import { forEachEntry, forEachKey, has, owns, put } from './keys.js';
import type { Dict, Key } from './keys.js';
import { hasProperty } from './objects/prototypes.js';

export type ValueTest = (value: unknown, key: Key) => unknown;

/** Copies into `result` the keys of `object` that are not dropped. A dropped key is not read. */
export function omit(result: Dict, object: Dict, isDropped: (key: Key) => boolean): Dict {
  forEachKey(object, (key) => {
    if (!isDropped(key)) put(result, key, object[key]);
  });
  return result;
}

/** Copies into `result` the keys of `object` whose values are not dropped. */
export function omitValues(result: Dict, object: Dict, isDropped: ValueTest): Dict {
  forEachEntry(object, (key, value) => {
    if (!isDropped(value, key)) put(result, key, value);
  });
  return result;
}

/** A new object with the listed keys that `object` shows. A repeated key is read once. */
export function pick(object: Dict, list: Iterable<unknown>, where: string): Dict {
  const result: Dict = {};
  // Not through `toKeys`, whose array would make a short pick half as slow again.
  for (const listed of list) {
    if (listed === undefined) continue;
    const key = toKey(listed, where, 1);
    if (hasProperty(object, key) && !owns(result, key)) put(result, key, object[key]);
  }
  return result;
}

/** A new object with the keys that both have, in the left's order. */
export function share(left: Dict, right: Dict, valueOf: (key: Key) => unknown): Dict {
  const result: Dict = {};
  forEachKey(left, (key) => {
    if (has(right, key)) put(result, key, valueOf(key));
  });
  return result;
}
