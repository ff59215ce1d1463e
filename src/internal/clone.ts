import { ancestry, containerOf } from './containers.js';
import { keysOf, put } from './keys.js';
import type { Dict } from './operands.js';

/**
 * A copy that shares no plain object, array, `Map` or `Set` with `root`. Each
 * is copied once, which keeps cycles. An instance of a subclass is a leaf.
 */
export const clone = (root: Dict): unknown => {
  const copies = new Map<object, object>();

  const copyOf = (value: unknown): unknown => {
    const kind = containerOf(value);
    const original = value as object;
    if (!kind || ancestry(original) > 2) return value;
    if (!copies.has(original)) {
      copies.set(
        original,
        kind === 'Map'
          ? new Map()
          : kind === 'Set'
            ? new Set()
            : kind === 'Array'
              ? new Array((value as unknown[]).length)
              : {},
      );
    }
    return copies.get(original);
  };

  const result = copyOf(root);
  // The loop also visits what it adds, so no depth overflows the stack.
  for (const [original, copy] of copies) {
    if (copy instanceof Map) {
      for (const [key, value] of original as Map<unknown, unknown>)
        copy.set(copyOf(key), copyOf(value));
    } else if (copy instanceof Set) {
      for (const item of original as Set<unknown>) copy.add(copyOf(item));
    } else {
      for (const key of keysOf(original)) put(copy as Dict, key, copyOf((original as Dict)[key]));
    }
  }
  return result;
};
