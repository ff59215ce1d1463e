import type { Operand } from '../types/operand.js';
import type { UnionDefinedAll } from '../types/union-defined.js';
import { mergeUnless } from './internal/merge.js';
import { toObjects } from './internal/operands.js';
import { isUndefined } from './internal/skips.js';

/**
 * A `union` in which a key that holds `undefined` counts as absent: the way to
 * apply defaults.
 *
 * @example
 * const options = unionDefined({ retries: 3 }, { retries: undefined, tag: 'x' });
 * //=> { retries: 3, tag: 'x' }
 * //:: { retries: number; tag: string }
 */
export function unionDefined<List extends readonly Operand[]>(
  ...operands: List
): UnionDefinedAll<List>;
export function unionDefined(...operands: unknown[]): unknown {
  return mergeUnless({}, toObjects(operands, 'unionDefined: argument'), isUndefined);
}
