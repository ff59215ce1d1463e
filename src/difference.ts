import type { Difference } from '../types/difference.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { KeyListContext, KeysOrOperand } from '../types/internal/arguments/key-list.js';
import { mayBeEntity, requireOwnFields } from './internal/objects/entities.js';
import { omit } from './internal/filter.js';
import { isKeyList, toKeys, toRightObject } from './internal/key-list.js';
import { has, keysOf } from './internal/keys.js';
import type { Dict } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * Like lodash's `omit`: a copy of `left` without these keys.
 *
 * @param left - The object to copy.
 * @param right - An array or a `Set` of keys, or an object whose keys to omit. An object is no
 *   mask: `{ pin: false }` omits `pin` too.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If `left` is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `right` is neither a list of keys nor an operand, such as one key. Also
 *   if a key is a getter of a class with `toJSON`.
 * @see {@link intersection} to pick keys, {@link deepDifference} for a mask or nested keys.
 * @example
 * const shown = difference({ name: 'Ethel', password: 'hunter2' }, ['password']);
 * //=> { name: 'Ethel' }
 * //:: { name: string }
 */
export function difference<
  Left extends Argument,
  Right extends KeysOrOperand<Left, Right>,
  Expected = never,
  Inferred extends true = true,
>(
  left: InContext<Left, Expected>,
  right: Right | KeyListContext<Right>,
): Returning<Difference<Left, Right>, Expected, Inferred>;
export function difference(left: Argument, right: Argument | Iterable<unknown>): Dict {
  const where = 'difference: argument';
  const object = toObject(left, where, 0);
  if (isKeyList(right)) {
    const listed = new Set(toKeys(right, where, 1));
    if (mayBeEntity(object)) requireOwnFields(object, listed, [], where);
    return omit({}, object, (key) => listed.has(key));
  }
  const other = toRightObject(right, where);
  if (mayBeEntity(object)) requireOwnFields(object, keysOf(other), [], where);
  return omit({}, object, (key) => has(other, key));
}
