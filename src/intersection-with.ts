import type { Conflict } from '../types/conflict.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { Returning, ValueContext } from '../types/internal/arguments/expected.js';
import type { IntersectionWith } from '../types/intersection-with.js';
import { toFunction } from './internal/arguments.js';
import type { Resolver } from './internal/arguments.js';
import { share } from './internal/filter.js';
import type { Dict, Key } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * The keys that both operands have, each with the value that `resolve` returns.
 *
 * @param left - The first object.
 * @param right - The second object.
 * @param resolve - Gets the left value, the right value and the key, and returns the value to keep.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `resolve` is no function.
 * @see {@link unionWith} to keep the other keys too.
 * @example
 * const same = intersectionWith({ a: 1, b: 2 }, { b: 2, c: 3 }, (x, y) => x === y);
 * //=> { b: true }
 * //:: { b: boolean }
 */
export function intersectionWith<
  Left extends Argument,
  Right extends Argument,
  Resolved,
  Expected = never,
  Inferred extends true = true,
>(
  left: Left,
  right: Right,
  resolve: (
    left: Conflict<Left, Right, 'left'>,
    right: Conflict<Left, Right, 'right'>,
    key: Conflict<Left, Right, 'key'>,
  ) => Resolved | ValueContext<Expected>,
): Returning<IntersectionWith<Left, Right, Resolved>, Expected, Inferred>;
export function intersectionWith(left: Argument, right: Argument, resolve: Resolver<Key>): Dict {
  const where = 'intersectionWith: argument';
  const one = toObject(left, where, 0);
  const other = toObject(right, where, 1);
  const decide = toFunction(resolve, where, 2);
  return share(one, other, (key) => decide(one[key], other[key], key));
}
