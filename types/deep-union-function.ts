import type { DeepUnionAll } from './deep-union-all.js';
import type { DeepUnionOptions } from './deep-union-options.js';
import type { Argument } from './internal/arguments/argument.js';
import type { AllInContext, Returning } from './internal/arguments/expected.js';

/**
 * The function that `createDeepUnion` returns: a `deepUnion` with other rules.
 *
 * @see {@link createDeepUnion}, {@link DeepUnionAll} for its result.
 * @example
 * const merge: DeepUnionFunction<{ arrays: 'concat' }> = createDeepUnion({ arrays: 'concat' });
 * const days = merge({ days: ['mon'] }, { days: ['tue'] }).days;
 * //=> ['mon', 'tue']
 */
export type DeepUnionFunction<Options extends DeepUnionOptions> = <
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(
  ...operands: AllInContext<List, Expected>
) => Returning<DeepUnionAll<List, Options>, Expected, Inferred>;
