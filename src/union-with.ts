import type { Conflict } from '../types/conflict.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning, ValueContext } from '../types/internal/arguments/expected.js';
import type { Completions } from '../types/internal/arguments/sources.js';
import type { UnionWith } from '../types/union-with.js';
import { toFunction } from './internal/arguments.js';
import type { Resolver } from './internal/arguments.js';
import type { Dict, Key } from './internal/keys.js';
import { mergeWith } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/**
 * Like lodash's `assignWith`, into a new object: a `union` in which `resolve` decides each key that
 * both operands have.
 *
 * @param left - The first object.
 * @param right - The second object.
 * @param resolve - Gets the left value, the right value and the key, and returns the value to keep.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `resolve` is no function.
 * @see {@link unionAllWith} for a list, {@link intersectionWith} for the shared keys alone.
 * @example
 * const stock = unionWith({ eggs: 2, spam: 1 }, { eggs: 10 }, (a, b) => a + b);
 * //=> { eggs: 12, spam: 1 }
 * //:: { eggs: number; spam: number }
 */
export function unionWith<
  Left extends Argument,
  Right extends Argument,
  Resolved,
  Expected = never,
  Inferred extends true = true,
>(
  left: InContext<Left, Expected>,
  right: InContext<Right, Expected> | ([Expected] extends [never] ? Completions<Left> : never),
  resolve: (
    left: Conflict<Left, Right, 'left'>,
    right: Conflict<Left, Right, 'right'>,
    key: Conflict<Left, Right, 'key'>,
  ) => Resolved | ValueContext<Expected>,
): Returning<UnionWith<Left, Right, Resolved>, Expected, Inferred>;
export function unionWith(left: Argument, right: Argument, resolve: Resolver<Key>): Dict {
  const where = 'unionWith: argument';
  return mergeWith(toObjects([left, right], where), toFunction(resolve, where, 2));
}
