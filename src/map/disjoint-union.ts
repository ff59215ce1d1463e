import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { withoutRepeats } from '../internal/repeats.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * A `union` that throws `DuplicateKeyError` for repeated keys.
 *
 * @example
 * const routes = disjointUnion(new Map([['/', 'home']]), new Map([['/shop', 'shop']]));
 * //=> new Map([['/', 'home'], ['/shop', 'shop']])
 */
export function disjointUnion<List extends readonly MapOperand[]>(
  ...operands: List
): Map<KeyOf<List[number]>, ValueOf<List[number]>>;
export function disjointUnion(...operands: unknown[]): unknown {
  return withoutRepeats((resolve) => merge(toMaps(operands, 'disjointUnion: argument'), resolve));
}
