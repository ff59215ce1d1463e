import { valueAt } from './filter.js';

/** A new map with every key; `resolve` decides each one that comes again, or the last wins. */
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
