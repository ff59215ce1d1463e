import type { Operand } from '../types/operand.js';
import type { UnionAll } from '../types/union-all.js';
import { merge } from './internal/merge.js';

/**
 * A new object with every key of the operands; the rightmost value wins.
 *
 * @example
 * const settings = union({ port: 80, log: false }, { port: 'auto' });
 * //=> { port: 'auto', log: false }
 * //:: { port: string; log: boolean }
 */
export function union<List extends readonly Operand[]>(...operands: List): UnionAll<List>;
export function union(...operands: unknown[]): unknown {
  return merge(operands, 'union: argument');
}
