import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionNonNullishAll } from '../types/union-non-nullish-all.js';
import { mergeUnless } from './internal/merge.js';
import { toObjects } from './internal/operands.js';
import { isNullish } from './internal/skips.js';

/**
 * A `union` in which a key that holds `null` or `undefined` counts as absent.
 * `0`, `''` and `false` stay.
 *
 * @example
 * const row = unionNonNullish({ name: 'n/a', visits: 1 }, { name: null, visits: 0 });
 * //=> { name: 'n/a', visits: 0 }
 * //:: { name: string; visits: number }
 */
export function unionNonNullish<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(
  ...operands: AllInContext<List, Expected>
): Returning<UnionNonNullishAll<List>, Expected, Inferred>;
export function unionNonNullish(...operands: unknown[]): unknown {
  return mergeUnless(toObjects(operands, 'unionNonNullish: argument'), isNullish);
}
