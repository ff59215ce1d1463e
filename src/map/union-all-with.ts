import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { toItems, toFunction } from '../internal/arguments.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * `unionWith` folded over a list. What `resolve` returns comes back as its
 * `left`, so annotate `left` to return something other than the values' type.
 *
 * @example
 * const lowest = unionAllWith([new Map([['tea', 4]]), new Map([['tea', 3]])], (a, b) => Math.min(a, b));
 * //=> new Map([['tea', 3]])
 */
export function unionAllWith<Item extends MapOperand, Resolved = ValueOf<Item>>(
  operands: Iterable<Item>,
  resolve: (left: ValueOf<Item> | Resolved, right: ValueOf<Item>, key: KeyOf<Item>) => Resolved,
): Map<KeyOf<Item>, ValueOf<Item> | Resolved>;
export function unionAllWith(operands: unknown, resolve: unknown): unknown {
  const where = 'unionAllWith: argument';
  const decide = toFunction(resolve, where, 1);
  return merge(toMaps(toItems(operands, where), `${where} 1, item`), decide);
}
