import type { DeepUnionAll } from '../types/deep-union-all.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import { everywhere, mergeDeep } from './internal/deep/rules.js';
import type { Dict } from './internal/keys.js';
import { toObjects } from './internal/operands.js';

const rules = /* @__PURE__ */ everywhere();

/**
 * Like lodash's `merge`, into a new object: a `union` that also merges nested plain objects. It
 * skips `undefined`, and replaces arrays and all other values whole.
 *
 * @param operands - The objects, from left to right. A falsy value counts as an empty one.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @throws {RangeError} Past 1,000 levels, as with a cycle.
 * @see {@link createDeepUnion} for other rules, {@link deepPatch} to keep the first type.
 * @example
 * const config = deepUnion({ db: { host: 'localhost', port: 5432 } }, { db: { port: 6543 } });
 * //=> { db: { host: 'localhost', port: 6543 } }
 * //:: { db: { host: string; port: number } }
 */
export function deepUnion<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<DeepUnionAll<List>, Expected, Inferred>;
export function deepUnion(...operands: readonly Argument[]): Dict {
  return mergeDeep(toObjects(operands, 'deepUnion: argument'), rules);
}
