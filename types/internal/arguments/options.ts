import type { DeepUnionOptions } from '../../deep-union-options.js';
import type { Checked, Refusal } from '../compiler/checked.js';

/**
 * Options with no unknown name, which a constraint alone would let through, and no two that clash.
 */
export type KnownOptions<Options> = Checked<
  Exclude<keyof Options, keyof DeepUnionOptions> | Clash<Options>,
  DeepUnionOptions,
  {
    [Key in keyof Options]: Key extends Clash<Options>
      ? Refusal<Key, Options[Key], "cannot go with skip: 'nullish'">
      : Key extends keyof DeepUnionOptions
        ? DeepUnionOptions[Key]
        : Refusal<Key, Options[Key], 'is not an option'>;
  }
>;

type Clash<Options> = Options extends { skip: 'nullish'; remove: 'null' } ? 'remove' : never;
