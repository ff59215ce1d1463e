import type { Keys, MapOperand } from '../../types/map.js';
import { omit } from './internal/filter.js';
import { toKeyed, toMap } from './internal/operands.js';

/**
 * The left without the keys of a map or of a key list (an array or a `Set`).
 *
 * @example
 * const rest = difference(new Map([['a', 1], ['b', 2]]), ['b']);
 * //=> new Map([['a', 1]])
 */
export function difference<Key = never, Value = never>(
  left: MapOperand<Key, Value>,
  right: MapOperand | Keys<NoInfer<Key>>,
): Map<Key, Value>;
export function difference(left: unknown, right: unknown): unknown {
  const where = 'difference: argument';
  return new Map(omit(toMap(left, where, 0), toKeyed(right, where)));
}
