import type { DeepOptions } from './deep-options.js';
import type { Message } from './internal/arguments/refusals.js';
import type { RulesOption } from './internal/layers/rules.js';
import type { ArraysOption } from './internal/layers/tuples.js';

/**
 * The options of `createDeepPatch`: those of `createDeepUnion` that keep the type, with rules that
 * are checked against `Config`.
 *
 * @see {@link createDeepPatch}, {@link DeepUnionOptions} for the options of a union.
 * @example
 * type Config = { days: string[] };
 * const options: DeepPatchOptions<Config> = { at: { days: 'unique' } };
 * const days = createDeepPatch<Config>(options)({ days: ['mon'] }, { days: ['mon', 'tue'] }).days;
 * //=> ['mon', 'tue']
 */
export type DeepPatchOptions<Config> = ArraysOption<Config> &
  Pick<DeepOptions, 'arrays' | 'collections' | 'instances' | 'clone'> & {
    /** Values of a layer that count as absent. The default is `'undefined'`. */
    readonly skip?: 'undefined' | 'nullish' | undefined;
    /** Rules for single keys, in a tree shaped like `Config`. `'*'` stands for the other keys. */
    readonly at?: RulesOption<Config> | undefined;
    readonly resolve?: [Message<'changesType'>];
    readonly remove?: [Message<'changesType'>];
  };
