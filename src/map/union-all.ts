import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { toItems } from '../internal/arguments.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * `union` for a list of `Map`s of any length.
 *
 * @param operands - An array or another iterable of maps.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy.
 * @see {@link union} for a fixed number of maps.
 * @example
 * const merged = unionAll([new Map([['a', 1]]), new Map([['b', 2]])]);
 * //=> new Map([['a', 1], ['b', 2]])
 */
export function unionAll<Item extends MapOperand>(
  operands: Iterable<Item>,
): Map<KeyOf<Item>, ValueOf<Item>> {
  return merge(toMaps(toItems(operands, 'unionAll: argument'), 'unionAll: argument 1, item'));
}
