import type { Resolver } from './arguments.js';
import { keysOf, put } from './keys.js';
import type { Dict } from './operands.js';

/** A new object with every key; the last value wins. */
export function merge(objects: readonly Dict[]): Dict {
  let result: Dict = {};
  for (const object of objects) {
    // Only spread defines `__proto__`. Once the result owns that key, assignment is safe.
    if (Object.hasOwn(object, '__proto__') && !Object.hasOwn(result, '__proto__')) {
      result = { ...result, ...object };
      continue;
    }
    // `Object.assign` is fastest on small objects, and a loop on those that V8 keeps as hash tables.
    const keys = Object.keys(object);
    if (keys.length < 128 || Object.getOwnPropertySymbols(object)[0]) Object.assign(result, object);
    else for (const key of keys) result[key] = object[key];
  }
  return result;
}

/** Writes into `result` every value that is not skipped. */
export function mergeUnless(
  result: Dict,
  objects: readonly Dict[],
  isSkipped: (value: unknown) => boolean,
): Dict {
  for (const object of objects) {
    for (const key of keysOf(object)) {
      const value = object[key];
      if (!isSkipped(value)) put(result, key, value);
    }
  }
  return result;
}

/** A new object with every key; `resolve` decides each one that comes again. */
export function mergeWith(objects: readonly Dict[], resolve: Resolver): Dict {
  const result: Dict = {};
  for (const object of objects) {
    for (const key of keysOf(object)) {
      const value = object[key];
      put(result, key, Object.hasOwn(result, key) ? resolve(result[key], value, key) : value);
    }
  }
  return result;
}
