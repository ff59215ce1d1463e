import type { MapOperand } from '../../types/map.js';
import { toFunction } from '../internal/arguments.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * Like lodash's `assignWith`, for `Map`s: a `union` in which `resolve` decides each key that both
 * have.
 *
 * @param left - The first map.
 * @param right - The second map.
 * @param resolve - Gets the left value, the right value and the key, and returns the value to keep.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy, or `resolve` is no function.
 * @see {@link unionAllWith} for a list.
 * @example
 * const stock = unionWith(new Map([['eggs', 2]]), new Map([['eggs', 10]]), (a, b) => a + b);
 * //=> new Map([['eggs', 12]])
 */
export function unionWith<
  LeftKey = never,
  Left = never,
  RightKey = never,
  Right = never,
  Resolved = never,
>(
  left: MapOperand<LeftKey, Left>,
  right: MapOperand<RightKey, Right>,
  resolve: (left: Left, right: Right, key: LeftKey & RightKey) => Resolved,
): Map<LeftKey | RightKey, Left | Right | Resolved>;
// A separate implementation signature with one value type. `merge` has one type for all its maps,
// so it cannot prove that `resolve` gets a `Left` and then a `Right`.
export function unionWith<Key, Value>(
  left: MapOperand<Key, Value>,
  right: MapOperand<Key, Value>,
  resolve: (left: Value, right: Value, key: Key) => Value,
): Map<Key, Value> {
  const where = 'unionWith: argument';
  return merge(toMaps([left, right], where), toFunction(resolve, where, 2));
}
