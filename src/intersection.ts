import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { KeyListContext, KeysOrOperand } from '../types/internal/arguments/key-list.js';
import type { Intersection } from '../types/intersection.js';
import { pick, share } from './internal/filter.js';
import { isKeyList, toRightObject } from './internal/key-list.js';
import type { Dict } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * Like lodash's `pick`: a new object with only these keys of `left`.
 *
 * @param left - The object to pick from.
 * @param right - An array or a `Set` of keys. Or an object, whose own values are then taken for the
 *   shared keys. It is no mask: `intersection(user, { name: true })` gives `{ name: true }`.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If `left` is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `right` is neither a list of keys nor an operand, such as one key.
 * @see {@link difference} to omit keys, {@link deepIntersection} for a mask or nested keys.
 * @example
 * const card = intersection({ id: 7, name: 'Ethel', hash: 'c0ffee' }, ['name', 'id']);
 * //=> { name: 'Ethel', id: 7 }
 * //:: { id: number; name: string }
 */
export function intersection<
  Left extends Argument,
  Right extends KeysOrOperand<Left, Right>,
  Expected = never,
  Inferred extends true = true,
>(
  left: InContext<Left, Expected>,
  right: InContext<Right, Expected> | KeyListContext<Right>,
): Returning<Intersection<Left, Right>, Expected, Inferred>;
export function intersection(left: Argument, right: Argument | Iterable<unknown>): Dict {
  const where = 'intersection: argument';
  const object = toObject(left, where, 0);
  if (isKeyList(right)) return pick(object, right, where);
  const other = toRightObject(right, where);
  return share(object, other, (key) => other[key]);
}
