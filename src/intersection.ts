import type { KeysOrOperand } from '../types/internal/key-list.js';
import type { Intersection } from '../types/intersection.js';
import type { Operand } from '../types/operand.js';
import { isKeyList } from './internal/arguments.js';
import { share } from './internal/filter.js';
import { pick, toRightObject } from './internal/key-list.js';
import { toObject } from './internal/operands.js';

/**
 * The keys in both. An object on the right gives its values; a key list (an
 * array or a `Set`) picks the left's, in the list's order.
 *
 * @example
 * const card = intersection({ id: 7, name: 'Ethel', hash: 'c0ffee' }, ['name', 'id']);
 * //=> { name: 'Ethel', id: 7 }
 * //:: { id: number; name: string }
 */
export function intersection<Left extends Operand, Right extends KeysOrOperand<Left, Right>>(
  left: Left,
  right: Right,
): Intersection<Left, Right>;
export function intersection(left: unknown, right: unknown): unknown {
  const where = 'intersection: argument';
  const object = toObject(left, where, 0);
  if (isKeyList(right)) return pick(object, Array.isArray(right) ? right : [...right], where);
  const other = toRightObject(right, where);
  return share(object, other, (key) => other[key]);
}
