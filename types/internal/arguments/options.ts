import type { DeepUnionOptions } from '../../deep-union-options.js';
import type { Checked } from '../compiler/checked.js';
import type { Refusal } from './refusals.js';

/** @file Checks the options of `createDeepUnion`. */

/**
 * The constraint of the options of `createDeepUnion`. It puts an error sentence under an unknown
 * name, which `extends DeepUnionOptions` would let through, and under an option that clashes.
 *
 * @example KnownOptions<{ typo: 1 }> //:: { typo: Refusal<'typo', 'notAnOption'> }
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

/** The option to reject, `'remove'`, if `null` is both to be skipped and to remove a key. */
type Clash<Options> = Options extends { skip: 'nullish'; remove: 'null' } ? 'remove' : never;
