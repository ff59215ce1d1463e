import type { Conflict } from '../types/conflict.js';
import type { Difference } from '../types/difference.js';
import type { DifferenceWhere } from '../types/difference-where.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { Predicate, TypeGuard } from '../types/internal/arguments/predicates.js';
import { toFunction } from './internal/arguments.js';
import { omitValues } from './internal/filter.js';
import type { ValueTest } from './internal/filter.js';
import type { Dict } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * Like lodash's `omitBy`: a copy without the entries that pass `test`. With a type guard, the
 * result's type says which keys stay.
 *
 * @param object - The object to filter.
 * @param test - Gets each value and its key.
 * @typeParam Wider - Not for users: what the guard takes beyond these values.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `test` is no function.
 * @see {@link intersectionWhere} for the other entries.
 * @example
 * const row = differenceWhere({ name: 'Ethel' as string | null, note: null }, (value): value is null => value === null);
 * //=> { name: 'Ethel' }
 * //:: { name?: string }
 */
export function differenceWhere<
  Left extends Argument,
  Guard extends Conflict<Left, Left, 'left'> | Wider,
  Wider = never,
>(object: Left, test: TypeGuard<Left, Guard, Wider>): DifferenceWhere<Left, Guard>;
/**
 * Like lodash's `omitBy`: a copy without the entries that pass `test`. Every key becomes optional.
 *
 * @param object - The object to filter.
 * @param test - Gets each value and its key.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `test` is no function.
 * @see {@link intersectionWhere} for the other entries.
 */
export function differenceWhere<Left extends Argument>(
  object: Left,
  test: Predicate<Left>,
): Difference<Left, Conflict<Left, Left, 'key'>[]>;
export function differenceWhere(object: Argument, test: ValueTest): Dict {
  const where = 'differenceWhere: argument';
  const from = toObject(object, where, 0);
  const passes = toFunction(test, where, 1);
  return omitValues({}, from, passes);
}
