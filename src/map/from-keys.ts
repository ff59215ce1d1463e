import type { MapKeyList } from '../../types/map.js';
import { toKeyList } from '../internal/key-list.js';

/**
 * Like Python's `dict.fromkeys`: a `Map` with the same value under every key.
 *
 * @param keys - An array or a `Set` of keys.
 * @param value - The value for each; it is not copied.
 * @throws {TypeError} If `keys` is no array or `Set`.
 * @see {@link union} to fill the result in.
 * @example
 * const counts = fromKeys(['a', 'b'], 0);
 * //=> new Map([['a', 0], ['b', 0]])
 */
export function fromKeys<Key, Value>(keys: MapKeyList<Key>, value: Value): Map<Key, Value> {
  return new Map(Array.from(toKeyList(keys, 'fromKeys: argument', 0), (key) => [key, value]));
}
