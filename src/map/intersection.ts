import type { KeyOf, MapKeyList, MapOperand, ValueOf } from '../../types/map.js';
import { pick, share } from './internal/filter.js';
import { isMap, toKeyed, toMap } from './internal/operands.js';

/**
 * Like lodash's `pick`, for a `Map`: a new one with only these keys of `left`.
 *
 * @param left - The map to pick from.
 * @param right - An array or a `Set` of keys. Or a map, whose own values are then taken for the
 *   shared keys.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy, nor a list of keys on the right.
 * @see {@link difference} to omit keys.
 * @example
 * const picked = intersection(new Map([['a', 1], ['b', 2]]), ['b']);
 * //=> new Map([['b', 2]])
 */
export function intersection<
  Left extends MapOperand,
  Right extends MapOperand | MapKeyList<KeyOf<Left>>,
>(
  left: Left,
  right: Right,
): Map<KeyOf<Left>, Right extends MapOperand ? ValueOf<Right> : ValueOf<Left>>;
// A separate implementation signature, as the compiler cannot check a returned value against the
// overload's deferred conditional type.
export function intersection<Key, Value>(
  left: MapOperand<Key, Value>,
  right: MapOperand<unknown, Value> | MapKeyList<Key>,
): Map<Key, Value> {
  const where = 'intersection: argument';
  const map = toMap(left, where, 0);
  const other = toKeyed(right, where);
  return isMap(other) ? share(map, other, (_, value) => value) : pick(map, other);
}
