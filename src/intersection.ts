import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { KeysOrOperand } from '../types/internal/arguments/key-list.js';
import type { Intersection } from '../types/intersection.js';
import { pick, share } from './internal/filter.js';
import { isKeyList, toRightObject } from './internal/key-list.js';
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
export function intersection<
  Left extends Argument,
  Right extends KeysOrOperand<Left, Right>,
  Expected = never,
  Inferred extends true = true,
>(
  left: InContext<Left, Expected>,
  right: InContext<Right, Expected>,
): Returning<Intersection<Left, Right>, Expected, Inferred>;
export function intersection(left: unknown, right: unknown): unknown {
  const where = 'intersection: argument';
  const object = toObject(left, where, 0);
  if (isKeyList(right)) return pick(object, right, where);
  const other = toRightObject(right, where);
  return share(object, other, (key) => other[key]);
}
