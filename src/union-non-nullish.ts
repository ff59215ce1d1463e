import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionNonNullishAll } from '../types/union-non-nullish-all.js';
import type { Dict } from './internal/keys.js';
import { mergeUnless } from './internal/merge.js';
import { toObjects } from './internal/operands.js';
import { isNullish } from './internal/skips.js';

/**
 * Like `??` for every key: a `union` that skips `null` and `undefined`. `0`, `''` and `false` stay.
 *
 * @param operands - The objects, from left to right. A falsy value counts as an empty one.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @see {@link unionDefined} to keep `null`.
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
export function unionNonNullish(...operands: readonly Argument[]): Dict {
  return mergeUnless(toObjects(operands, 'unionNonNullish: argument'), isNullish);
}
