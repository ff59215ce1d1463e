import { valueAt } from './filter.js';

/** @file The loop behind the unions of `keywise/map`. */

/**
 * A new map with the keys of all the maps. A repeated key gets
 * `resolve(value so far, next value, key)`, or the last value if there is no `resolve`.
 */
export function merge<Key, Value, Resolved = never>(
  maps: readonly ReadonlyMap<Key, Value>[],
  resolve?: (left: Value | Resolved, right: Value, key: Key) => Resolved,
): Map<Key, Value | Resolved> {
  const result = new Map<Key, Value | Resolved>();
  for (const map of maps) {
    for (const [key, value] of map) {
      result.set(
        key,
        resolve && result.has(key) ? resolve(valueAt(result, key), value, key) : value,
      );
    }
  }
  return result;
}
