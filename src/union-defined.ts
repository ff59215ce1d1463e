import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionDefinedAll } from '../types/union-defined-all.js';
import type { Dict } from './internal/keys.js';
import { mergeUnless } from './internal/merge.js';
import { toObjects } from './internal/operands.js';
import { isUndefined } from './internal/skips.js';

/**
 * Like lodash's `defaults`, with the defaults first: a `union` that skips `undefined`.
 *
 * @param operands - The objects, from left to right. A falsy value counts as an empty one.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @see {@link unionNonNullish} to skip `null` too.
 * @example
 * const options = unionDefined({ retries: 3 }, { retries: undefined, tag: 'x' });
 * //=> { retries: 3, tag: 'x' }
 * //:: { retries: number; tag: string }
 */
export function unionDefined<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<UnionDefinedAll<List>, Expected, Inferred>;
export function unionDefined(...operands: readonly Argument[]): Dict {
  return mergeUnless(toObjects(operands, 'unionDefined: argument'), isUndefined);
}
