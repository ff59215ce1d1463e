import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionAll } from '../types/union-all.js';
import { merge } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/**
 * A new object with every key of the operands; the rightmost value wins.
 *
 * @example
 * const settings = union({ port: 80, log: false }, { port: 'auto' });
 * //=> { port: 'auto', log: false }
 * //:: { port: string; log: boolean }
 */
export function union<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<UnionAll<List>, Expected, Inferred>;
export function union(...operands: unknown[]): unknown {
  return merge(toObjects(operands, 'union: argument'));
}
