import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionAll } from '../types/union-all.js';
import type { Dict } from './internal/keys.js';
import { merge } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/**
 * Like `{ ...a, ...b }`: a new object with every key of the operands, where the rightmost value
 * wins.
 *
 * @param operands - The objects, from left to right. A falsy value counts as an empty one.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @see {@link unionDefined} to skip `undefined`, {@link patch} to keep the first type,
 *   {@link deepUnion} for nested objects.
 * @example
 * const settings = union({ port: 80, log: false }, { port: 'auto' });
 * //=> { port: 'auto', log: false }
 * //:: { port: string; log: boolean }
 */
export function union<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<UnionAll<List>, Expected, Inferred>;
export function union(...operands: readonly Argument[]): Dict {
  return merge(toObjects(operands, 'union: argument'));
}
