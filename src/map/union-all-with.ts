import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { toItems, toFunction } from '../internal/arguments.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * `unionWith` for any number of `Map`s.
 *
 * @param operands - An array or another iterable of maps.
 * @param resolve - Gets the left value, the right value and the key, and returns the value to keep.
 *   Its result comes back as `left`, so annotate `left` to return another type.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy, or `resolve` is no function.
 * @see {@link unionWith} for two maps.
 * @example
 * const lowest = unionAllWith([new Map([['tea', 4]]), new Map([['tea', 3]])], (a, b) => Math.min(a, b));
 * //=> new Map([['tea', 3]])
 */
export function unionAllWith<Item extends MapOperand, Resolved = ValueOf<Item>>(
  operands: Iterable<Item>,
  resolve: (left: ValueOf<Item> | Resolved, right: ValueOf<Item>, key: KeyOf<Item>) => Resolved,
): Map<KeyOf<Item>, ValueOf<Item> | Resolved> {
  const where = 'unionAllWith: argument';
  const decide = toFunction(resolve, where, 1);
  return merge(toMaps(toItems(operands, where), `${where} 1, item`), decide);
}
