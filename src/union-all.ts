import type { OperandList } from '../types/internal/operand-list.js';
import type { UnionAll } from '../types/union-all.js';
import { toItems } from './internal/arguments.js';
import { merge } from './internal/merge.js';

/**
 * `union` for a list of any length, in one pass.
 *
 * @example
 * const layers: { port: number }[] = [{ port: 80 }, { port: 8080 }];
 * const settings = unionAll(layers);
 * //=> { port: 8080 }
 * //:: { port?: number }
 */
export function unionAll<List extends OperandList>(operands: List): UnionAll<List>;
export function unionAll(operands: unknown): unknown {
  return merge(toItems(operands, 'unionAll: argument'), 'unionAll: argument 1, item');
}
