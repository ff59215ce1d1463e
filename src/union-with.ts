import type { Conflict } from '../types/conflict.js';
import type { Operand } from '../types/operand.js';
import type { UnionWith } from '../types/union-with.js';
import { toResolver } from './internal/arguments.js';
import { mergeWith } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/**
 * A `union` in which `resolve` decides each key that both operands have.
 *
 * @example
 * const stock = unionWith({ eggs: 2, spam: 1 }, { eggs: 10 }, (a, b) => a + b);
 * //=> { eggs: 12, spam: 1 }
 * //:: { eggs: number; spam: number }
 */
export function unionWith<Left extends Operand, Right extends Operand, Resolved>(
  left: Left,
  right: Right,
  resolve: (
    left: Conflict<Left, Right, 'left'>,
    right: Conflict<Left, Right, 'right'>,
    key: Conflict<Left, Right, 'key'>,
  ) => Resolved,
): UnionWith<Left, Right, Resolved>;
export function unionWith(left: unknown, right: unknown, resolve: unknown): unknown {
  const where = 'unionWith: argument';
  return mergeWith(toObjects([left, right], where), toResolver(resolve, where, 2));
}
