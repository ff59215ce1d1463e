import { forEachEntry, put } from '../keys.js';
import type { Dict } from '../keys.js';
import { prototypeCount, containerOf } from '../objects/containers.js';
import type { Container } from '../objects/containers.js';

/** @file The deep copy behind the option `clone`. */

/**
 * Copies `root` deeply into `result`, so that they share no plain object, array, `Map` or `Set`.
 * Each is copied once, which preserves cycles. Instances, even of a subclass of those, stay shared.
 */
export function clone(root: Dict, result: Dict = {}): Dict {
  const copies = new Map<object, object>([[root, result]]);

  /** The copy of a container, which is empty until the loop fills it; any other value as it is. */
  function copyOf(value: unknown): unknown {
    const kind = containerOf(value);
    const original = value as object;
    if (!kind || prototypeCount(original) > 2) return value;
    if (!copies.has(original)) copies.set(original, emptyLike(original, kind));
    return copies.get(original);
  }

  // Iterating a `Map` also visits what is added meanwhile, so no recursion can overflow the stack.
  for (const [original, copy] of copies) {
    if (copy instanceof Map) {
      for (const [key, value] of original as Map<unknown, unknown>) {
        copy.set(copyOf(key), copyOf(value));
      }
    } else if (copy instanceof Set) {
      for (const item of original as Set<unknown>) copy.add(copyOf(item));
    } else {
      forEachEntry(original as Dict, (key, value) => put(copy as Dict, key, copyOf(value)));
    }
  }
  return result;
}

function emptyLike(original: object, kind: Container): object {
  if (kind === 'Array') return new Array<unknown>((original as unknown[]).length);
  if (kind === 'Map') return new Map();
  if (kind === 'Set') return new Set();
  return {};
}
