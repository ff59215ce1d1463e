import type { DeepUnionOptions } from '../../deep-union-options.js';
import type { Checked } from '../compiler/checked.js';
import type { Refusal } from './refusals.js';

/**
 * Options with no unknown name, which a constraint alone would let through, and no two that clash.
 */
export type KnownOptions<Options> = Checked<
  Exclude<keyof Options, keyof DeepUnionOptions> | Clash<Options>,
  DeepUnionOptions,
  {
    [Key in keyof Options]: Key extends Clash<Options>
      ? Refusal<Key, 'clashes', Options[Key]>
      : Key extends keyof DeepUnionOptions
        ? DeepUnionOptions[Key]
        : Refusal<Key, 'notAnOption', Options[Key]>;
  }
>;

type Clash<Options> = Options extends { skip: 'nullish'; remove: 'null' } ? 'remove' : never;
