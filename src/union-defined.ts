import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionDefinedAll } from '../types/union-defined-all.js';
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
export function unionDefined<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<UnionDefinedAll<List>, Expected, Inferred>;
export function unionDefined(...operands: unknown[]): unknown {
  return mergeUnless(toObjects(operands, 'unionDefined: argument'), isUndefined);
}
