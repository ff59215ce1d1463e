import type { Resolver } from './arguments.js';
import { omitValues } from './filter.js';
import { forEachEntry, owns, put } from './keys.js';
import type { Dict, Key } from './keys.js';

/** A new object with every key; the last value wins. */
export function merge(objects: readonly Dict[]): Dict {
  // The usual call. From 20 keys on, spread is three times as fast as assignment.
  if (objects.length === 2) return { ...objects[0], ...objects[1] };
  const result: Dict = {};
  for (const object of objects) assign(result, object);
  return result;
}

/** `Object.assign`, which alone would take an own `__proto__` for the prototype. */
export function assign(target: Dict, source: Dict): Dict {
  if (!owns(source, '__proto__')) return Object.assign(target, source);
  forEachEntry(source, (key, value) => put(target, key, value));
  return target;
}

/** A new object with every value that is not skipped; the last one wins. */
export function mergeUnless(
  objects: readonly Dict[],
  isSkipped: (value: unknown) => boolean,
): Dict {
  const result: Dict = {};
  for (const object of objects) omitValues(result, object, isSkipped);
  return result;
}

/** A new object with every key; `resolve` decides each one that comes again. */
export function mergeWith(objects: readonly Dict[], resolve: Resolver<Key>): Dict {
  const result: Dict = {};
  for (const object of objects) {
    forEachEntry(object, (key, value) => {
      put(result, key, owns(result, key) ? resolve(result[key], value, key) : value);
    });
  }
  return result;
}
