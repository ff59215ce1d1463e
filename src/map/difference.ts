import type { MapKeyList, MapOperand } from '../../types/map.js';
import { omit } from './internal/filter.js';
import { toKeyed, toMap } from './internal/operands.js';

/**
 * Like lodash's `omit`, for a `Map`: a copy of `left` without these keys.
 *
 * @param left - The map to copy.
 * @param right - An array or a `Set` of keys, or a map whose keys to omit.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy, nor a list of keys on the right.
 * @see {@link intersection} to pick keys.
 * @example
 * const rest = difference(new Map([['a', 1], ['b', 2]]), ['b']);
 * //=> new Map([['a', 1]])
 */
export function difference<Key = never, Value = never>(
  left: MapOperand<Key, Value>,
  right: MapOperand | MapKeyList<NoInfer<Key>>,
): Map<Key, Value> {
  const where = 'difference: argument';
  return new Map(omit(toMap(left, where, 0), toKeyed(right, where)));
}
