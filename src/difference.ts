import type { Difference } from '../types/difference.js';
import type { KeysOrOperand } from '../types/internal/key-list.js';
import type { Operand } from '../types/operand.js';
import { isKeyList } from './internal/arguments.js';
import { omit } from './internal/filter.js';
import { toKeys, toRightObject } from './internal/key-list.js';
import { has } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * The left without the keys of an object or of a key list (an array or a `Set`).
 *
 * @example
 * const shown = difference({ name: 'Ethel', password: 'hunter2' }, ['password']);
 * //=> { name: 'Ethel' }
 * //:: { name: string }
 */
export function difference<Left extends Operand, Right extends KeysOrOperand<Left, Right>>(
  left: Left,
  right: Right,
): Difference<Left, Right>;
export function difference(left: unknown, right: unknown): unknown {
  const where = 'difference: argument';
  const object = toObject(left, where, 0);
  if (isKeyList(right)) {
    const listed = new Set(toKeys(right, where, 1));
    return omit({}, object, (key) => listed.has(key));
  }
  const other = toRightObject(right, where);
  return omit({}, object, (key) => has(other, key));
}
