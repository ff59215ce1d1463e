import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { omit } from './internal/filter.js';
import { toMap } from './internal/operands.js';

/**
 * Like `Set`'s `symmetricDifference`, for `Map`s: the entries whose key only one of the two has.
 *
 * @param left - The first map.
 * @param right - The second map.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy.
 * @see {@link difference} for one side alone.
 * @example
 * const changed = symmetricDifference(new Map([['a', 1], ['b', 2]]), new Map([['b', 3]]));
 * //=> new Map([['a', 1]])
 */
export function symmetricDifference<Left extends MapOperand, Right extends MapOperand>(
  left: Left,
  right: Right,
): Map<KeyOf<Left> | KeyOf<Right>, ValueOf<Left> | ValueOf<Right>> {
  const where = 'symmetricDifference: argument';
  const one = toMap(left, where, 0);
  const other = toMap(right, where, 1);
  return new Map<KeyOf<Left> | KeyOf<Right>, ValueOf<Left> | ValueOf<Right>>([
    ...omit(one, other),
    ...omit(other, one),
  ]);
}
