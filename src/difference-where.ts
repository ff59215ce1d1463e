import type { Conflict } from '../types/conflict.js';
import type { Difference } from '../types/difference.js';
import type { DifferenceWhere } from '../types/difference-where.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { Guarding, Testing } from '../types/internal/arguments/tests.js';
import { toFunction } from './internal/arguments.js';
import { omitValues } from './internal/filter.js';
import type { ValueTest } from './internal/filter.js';
import { toObject } from './internal/operands.js';

/**
 * An object without the keys for which `test` holds. Keys become optional, unless a type guard says more.
 *
 * @example
 * const row = differenceWhere({ name: 'Ethel' as string | null, note: null }, (value): value is null => value === null);
 * //=> { name: 'Ethel' }
 * //:: { name?: string }
 */
export function differenceWhere<
  Left extends Argument,
  Guard extends Conflict<Left, Left, 'left'> | Wider,
  Wider = never,
>(object: Left, test: Guarding<Left, Guard, Wider>): DifferenceWhere<Left, Guard>;
/** An object without the keys for which `test` holds. Every key becomes optional. */
export function differenceWhere<Left extends Argument>(
  object: Left,
  test: Testing<Left>,
): Difference<Left, Conflict<Left, Left, 'key'>[]>;
export function differenceWhere(object: unknown, test: unknown): unknown {
  const where = 'differenceWhere: argument';
  const from = toObject(object, where, 0);
  const passes = toFunction<ValueTest>(test, where, 1);
  return omitValues({}, from, passes);
}
