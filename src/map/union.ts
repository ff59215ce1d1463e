import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * Like `new Map([...a, ...b])`: a new `Map` with every key of the operands, where the rightmost
 * value wins.
 *
 * @param operands - The maps, from left to right. A falsy value counts as an empty one.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy.
 * @see {@link unionWith} to decide shared keys.
 * @example
 * const merged = union(new Map([['a', 1]]), new Map([['a', 2], ['b', 3]]));
 * //=> new Map([['a', 2], ['b', 3]])
 */
export function union<List extends readonly MapOperand[]>(
  ...operands: List
): Map<KeyOf<List[number]>, ValueOf<List[number]>> {
  return merge(toMaps<List[number]>(operands, 'union: argument'));
}
