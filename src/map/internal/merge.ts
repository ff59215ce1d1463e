import type { Resolver } from '../../internal/arguments.js';
import type { AnyMap } from './operands.js';

/** A new map with every key; `resolve` decides each one that comes again, or the last wins. */
export function merge(maps: readonly AnyMap[], resolve?: Resolver): Map<unknown, unknown> {
  const result = new Map<unknown, unknown>();
  for (const map of maps) {
    for (const [key, value] of map) {
      result.set(key, resolve && result.has(key) ? resolve(result.get(key), value, key) : value);
    }
  }
  return result;
}
