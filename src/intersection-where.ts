import type { Conflict } from '../types/conflict.js';
import type { Difference } from '../types/difference.js';
import type { IntersectionWhere } from '../types/intersection-where.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { Predicate, TypeGuard } from '../types/internal/arguments/predicates.js';
import { toFunction } from './internal/arguments.js';
import { omitValues } from './internal/filter.js';
import type { ValueTest } from './internal/filter.js';
import type { Dict } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * Like lodash's `pickBy`: a copy with only the entries that pass `test`. With a type guard, the
 * result's type says which keys stay.
 *
 * @param object - The object to filter.
 * @param test - Gets each value and its key.
 * @typeParam Wider - Not for users: what the guard takes beyond these values.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `test` is no function.
 * @see {@link differenceWhere} for the other entries.
 * @example
 * const row = intersectionWhere({ name: 'Ethel', age: 7 }, (value): value is string => typeof value === 'string');
 * //=> { name: 'Ethel' }
 * //:: { name: string }
 */
export function intersectionWhere<
  Left extends Argument,
  Guard extends Conflict<Left, Left, 'left'> | Wider,
  Wider = never,
>(object: Left, test: TypeGuard<Left, Guard, Wider>): IntersectionWhere<Left, Guard>;
/**
 * Like lodash's `pickBy`: a copy with only the entries that pass `test`. Every key becomes
 * optional.
 *
 * @param object - The object to filter.
 * @param test - Gets each value and its key.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `test` is no function.
 * @see {@link differenceWhere} for the other entries.
 */
export function intersectionWhere<Left extends Argument>(
  object: Left,
  test: Predicate<Left>,
): Difference<Left, Conflict<Left, Left, 'key'>[]>;
export function intersectionWhere(object: Argument, test: ValueTest): Dict {
  const where = 'intersectionWhere: argument';
  const from = toObject(object, where, 0);
  const passes = toFunction(test, where, 1);
  return omitValues({}, from, (value, key) => !passes(value, key));
}
