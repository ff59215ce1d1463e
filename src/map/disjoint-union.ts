import type { KeyOf, MapOperand, ValueOf } from '../../types/map.js';
import { withoutRepeats } from '../internal/repeats.js';
import { merge } from './internal/merge.js';
import { toMaps } from './internal/operands.js';

/**
 * Like `new Map([...a, ...b])`, but a repeated key is an error.
 *
 * @param operands - The maps, from left to right. A falsy value counts as an empty one.
 * @throws {DuplicateKeyError} If two operands have the same key.
 * @throws {TypeError} If an operand is neither a `Map` nor falsy.
 * @see {@link union} to let the last value win.
 * @example
 * const routes = disjointUnion(new Map([['/', 'home']]), new Map([['/shop', 'shop']]));
 * //=> new Map([['/', 'home'], ['/shop', 'shop']])
 */
export function disjointUnion<List extends readonly MapOperand[]>(
  ...operands: List
): Map<KeyOf<List[number]>, ValueOf<List[number]>> {
  return withoutRepeats((resolve) =>
    merge(toMaps<List[number]>(operands, 'disjointUnion: argument'), resolve),
  );
}
