import type { DisjointUnionAll } from '../types/disjoint-union-all.js';
import type { DisjointOperands } from '../types/internal/arguments/disjoint.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { Dict } from './internal/keys.js';
import { mergeWith } from './internal/merge.js';
import { toObjects } from './internal/operands.js';
import { withoutRepeats } from './internal/repeats.js';

/**
 * Like `{ ...a, ...b }`, but a repeated key is an error: at compile time where the types show it,
 * and else at run time.
 *
 * @param operands - The objects, from left to right. A falsy value counts as an empty one.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {DuplicateKeyError} If two operands have the same key.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @see {@link union} to let the last value win.
 * @example
 * const routes = disjointUnion({ home: '/' }, { shop: '/shop' });
 * //=> { home: '/', shop: '/shop' }
 * //:: { home: string; shop: string }
 */
export function disjointUnion<
  List extends DisjointOperands<List>,
  Expected = never,
  Inferred extends true = true,
>(
  ...operands: AllInContext<List, Expected, never>
): Returning<DisjointUnionAll<List>, Expected, Inferred>;
export function disjointUnion(...operands: readonly unknown[]): Dict {
  return withoutRepeats((resolve) =>
    mergeWith(toObjects(operands, 'disjointUnion: argument'), resolve),
  );
}
