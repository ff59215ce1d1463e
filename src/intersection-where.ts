import type { Conflict } from '../types/conflict.js';
import type { Difference } from '../types/difference.js';
import type { IntersectionWhere } from '../types/intersection-where.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { Guarding, Testing } from '../types/internal/arguments/tests.js';
import { toFunction } from './internal/arguments.js';
import { omitValues } from './internal/filter.js';
import type { ValueTest } from './internal/filter.js';
import { toObject } from './internal/operands.js';

/**
 * The keys for which `test` holds. Keys become optional, unless a type guard says more.
 *
 * @example
 * const row = intersectionWhere({ name: 'Ethel', age: 7 }, (value): value is string => typeof value === 'string');
 * //=> { name: 'Ethel' }
 * //:: { name: string }
 */
export function intersectionWhere<
  Left extends Argument,
  Guard extends Conflict<Left, Left, 'left'> | Wider,
  Wider = never,
>(object: Left, test: Guarding<Left, Guard, Wider>): IntersectionWhere<Left, Guard>;
/** The keys for which `test` holds. Every key becomes optional. */
export function intersectionWhere<Left extends Argument>(
  object: Left,
  test: Testing<Left>,
): Difference<Left, Conflict<Left, Left, 'key'>[]>;
export function intersectionWhere(object: unknown, test: unknown): unknown {
  const where = 'intersectionWhere: argument';
  const from = toObject(object, where, 0);
  const passes = toFunction<ValueTest>(test, where, 1);
  return omitValues({}, from, (value, key) => !passes(value, key));
}
