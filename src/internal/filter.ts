import { toKey } from './arguments.js';
import { forEachEntry, forEachKey, has, owns, put } from './keys.js';
import type { Dict, Key } from './keys.js';
import { hasProperty } from './objects/prototypes.js';

/** @file Copies some of an object's keys: the loops behind the differences and intersections. */

/** A predicate on a property. Any truthy result counts as `true`. */
export type ValueTest = (value: unknown, key: Key) => unknown;

/**
 * Copies `object`'s properties into `result`, except the dropped keys, whose getters do not run.
 */
export function omit(result: Dict, object: Dict, isDropped: (key: Key) => boolean): Dict {
  forEachKey(object, (key) => {
    if (!isDropped(key)) put(result, key, object[key]);
  });
  return result;
}

/** Copies `object`'s properties into `result`, except those for which `isDropped` is truthy. */
export function omitValues(result: Dict, object: Dict, isDropped: ValueTest): Dict {
  forEachEntry(object, (key, value) => {
    if (!isDropped(value, key)) put(result, key, value);
  });
  return result;
}

/**
 * A new object with the listed keys that `object` has as its own or from its class. A key that is
 * listed twice is read once.
 */
export function pick(object: Dict, list: Iterable<unknown>, where: string): Dict {
  const result: Dict = {};
  // Checks each key here: the array that `toKeys` builds would make a short pick 50% slower.
  for (const listed of list) {
    if (listed === undefined) continue;
    const key = toKey(listed, where, 1);
    if (hasProperty(object, key) && !owns(result, key)) put(result, key, object[key]);
  }
  return result;
}

/** A new object with the keys that both have, in the left's order, and values from `valueOf`. */
export function share(left: Dict, right: Dict, valueOf: (key: Key) => unknown): Dict {
  const result: Dict = {};
  forEachKey(left, (key) => {
    if (has(right, key)) put(result, key, valueOf(key));
  });
  return result;
}
