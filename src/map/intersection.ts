import type { KeyOf, Keys, MapOperand, ValueOf } from '../../types/map.js';
import { share } from './internal/filter.js';
import { isMap, toKeyed, toMap } from './internal/operands.js';

/**
 * The keys in both. A map on the right gives its values; a key list (an array
 * or a `Set`) picks the left's, in the list's order.
 *
 * @example
 * const picked = intersection(new Map([['a', 1], ['b', 2]]), ['b']);
 * //=> new Map([['b', 2]])
 */
export function intersection<Left extends MapOperand, Right extends MapOperand | Keys<KeyOf<Left>>>(
  left: Left,
  right: Right,
): Map<KeyOf<Left>, Right extends MapOperand ? ValueOf<Right> : ValueOf<Left>>;
export function intersection(left: unknown, right: unknown): unknown {
  const where = 'intersection: argument';
  const map = toMap(left, where, 0);
  const other = toKeyed(right, where);
  return isMap(other)
    ? share(map, other, (_, value) => value)
    : new Map([...other].filter((key) => map.has(key)).map((key) => [key, map.get(key)]));
}
