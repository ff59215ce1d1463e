import type { Resolver } from './arguments.js';
import { keysOf, owns, put } from './keys.js';
import type { Dict } from './operands.js';
import { keepFast } from './shapes.js';

/** A new object with every key; the last value wins. */
export const merge = (objects: readonly Dict[]): Dict => {
  let result: Dict = {};
  // `Object.assign` is fastest on small objects, and a loop on those that V8 keeps as hash tables.
  // The first operand stands for all: to size each one would cost a tenth of a small merge.
  let size = 0;
  for (const _ in objects[0]) size++;
  for (const object of objects) {
    // Only spread defines `__proto__`. Once the result owns that key, assignment is safe.
    if (owns(object, '__proto__') && !owns(result, '__proto__')) result = { ...result, ...object };
    else if (size < 128 || Object.getOwnPropertySymbols(object)[0]) Object.assign(result, object);
    else for (const key of Object.keys(object)) result[key] = object[key];
  }
  return keepFast(result);
};

/** Writes into `result` every value that is not skipped. */
export const mergeUnless = (
  result: Dict,
  objects: readonly Dict[],
  isSkipped: (value: unknown) => boolean,
): Dict => {
  for (const object of objects) {
    for (const key of keysOf(object)) {
      const value = object[key];
      if (!isSkipped(value)) put(result, key, value);
    }
  }
  return result;
};

/** A new object with every key; `resolve` decides each one that comes again. */
export const mergeWith = (objects: readonly Dict[], resolve: Resolver): Dict => {
  const result: Dict = {};
  for (const object of objects) {
    for (const key of keysOf(object)) {
      const value = object[key];
      put(result, key, owns(result, key) ? resolve(result[key], value, key) : value);
    }
  }
  return result;
};
