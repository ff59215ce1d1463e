import type { Keys } from '../../types/map.js';
import { toKeyList } from '../internal/key-list.js';

/**
 * A `Map` with one value under every key of a list (an array or a `Set`).
 *
 * @example
 * const counts = fromKeys(['a', 'b'], 0);
 * //=> new Map([['a', 0], ['b', 0]])
 */
export function fromKeys<Key, Value>(keys: Keys<Key>, value: Value): Map<Key, Value>;
export function fromKeys(keys: unknown, value: unknown): unknown {
  return new Map(Array.from(toKeyList(keys, 'fromKeys: argument', 0), (key) => [key, value]));
}
