import type { MapOperand } from '../../types/map.js';
import { toFunction } from '../internal/arguments.js';
import { share } from './internal/filter.js';
import { toMap } from './internal/operands.js';

/**
 * The keys that both `Map`s have, each with the value that `resolve` returns.
 *
 * @param left - The first map.
 * @param right - The second map.
 * @param resolve - Gets the left value, the right value and the key, and returns the value to keep.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy, or `resolve` is no function.
 * @see {@link unionWith} to keep the other keys too.
 * @example
 * const same = intersectionWith(new Map([['a', 1]]), new Map([['a', 1], ['b', 2]]), (x, y) => x === y);
 * //=> new Map([['a', true]])
 */
export function intersectionWith<
  LeftKey = never,
  Left = never,
  RightKey = never,
  Right = never,
  Resolved = never,
>(
  left: MapOperand<LeftKey, Left>,
  right: MapOperand<RightKey, Right>,
  resolve: (left: Left, right: Right, key: LeftKey & RightKey) => Resolved,
): Map<LeftKey & RightKey, Resolved> {
  const where = 'intersectionWith: argument';
  return share(toMap(left, where, 0), toMap(right, where, 1), toFunction(resolve, where, 2));
}
