import type { DeepUnionAll } from '../types/deep-union-all.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { KnownOptions } from '../types/internal/arguments/options.js';
import { clone } from './internal/deep/clone.js';
import { readOptions } from './internal/deep/options.js';
import { mergeDeep } from './internal/deep/rules.js';
import { toObjects } from './internal/operands.js';

/**
 * A `deepUnion` with other rules, and types that follow them.
 *
 * @example
 * const layer = createDeepUnion({ skip: 'nullish', arrays: 'unique' });
 * const config = layer({ idleMs: 900, days: ['mon'] }, { idleMs: null, days: ['mon', 'tue'] });
 * //=> { idleMs: 900, days: ['mon', 'tue'] }
 * //:: { idleMs: number; days: string[] }
 */
export function createDeepUnion<Options extends KnownOptions<Options>>(
  options: Options,
): <List extends readonly Argument[], Expected = never, Inferred extends true = true>(
  ...operands: AllInContext<List, Expected>
) => Returning<DeepUnionAll<List, Options>, Expected, Inferred>;
export function createDeepUnion(options: unknown): unknown {
  const { rules, clones, readsPath } = readOptions(options);
  return (...operands: unknown[]): unknown => {
    const result = mergeDeep(toObjects(operands, 'deepUnion: argument'), rules, !readsPath);
    return clones ? clone(result) : result;
  };
}
