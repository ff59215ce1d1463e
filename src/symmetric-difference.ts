import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { SymmetricDifference } from '../types/symmetric-difference.js';
import { omit } from './internal/filter.js';
import { has } from './internal/keys.js';
import type { Dict } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * Like `Set`'s `symmetricDifference`, for keys: the entries whose key only one of the two objects
 * has.
 *
 * @param left - The first object.
 * @param right - The second object.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @see {@link changesBetween} to compare values.
 * @example
 * const changed = symmetricDifference({ a: 1, b: 2 }, { b: 3, c: 4 });
 * //=> { a: 1, c: 4 }
 * //:: { a: number; c: number }
 */
export function symmetricDifference<
  Left extends Argument,
  Right extends Argument,
  Expected = never,
  Inferred extends true = true,
>(
  left: InContext<Left, Expected>,
  right: InContext<Right, Expected>,
): Returning<SymmetricDifference<Left, Right>, Expected, Inferred>;
export function symmetricDifference(left: Argument, right: Argument): Dict {
  const where = 'symmetricDifference: argument';
  const one = toObject(left, where, 0);
  const other = toObject(right, where, 1);
  const leftOnly = omit({}, one, (key) => has(other, key));
  return omit(leftOnly, other, (key) => has(one, key));
}
