import type { DeepOptions } from '../deep-options.js';
import type { Checked, Refusal } from './checked.js';
import type { Nullish, Undefined } from './presence.js';
import type { Rule } from './rule.js';

/** The options of a deep union as a rule. `Resolver` is `[]` or `[what it returns]`. */
export interface DeepRule<
  Skip = unknown,
  Arrays = unknown,
  Collections = unknown,
  Resolver = unknown,
> extends Rule<'resolved', 'left', 'right', Resolver, never, Skip> {
  arrays: Arrays;
  collections: Collections;
}

/** One rule for each setting that the options' type allows. */
export type RuleOf<Options> = Options extends unknown
  ? Each<
      Setting<Options, 'skip', 'undefined'>,
      Setting<Options, 'arrays', 'replace'>,
      Setting<Options, 'collections', 'replace'>,
      Setting<Options, 'resolve', 'none'>
    >
  : never;

type Setting<Options, Key, Default> = Key extends keyof Options
  ? Defaulted<Options[Key], Default>
  : Default;

type Defaulted<Value, Default> = Value extends undefined ? Default : Value;

interface Skips {
  undefined: Undefined;
  nullish: Nullish;
  nothing: never;
}

type Each<Skip, Arrays, Collections, Resolve> = Skip extends keyof Skips
  ? Arrays extends unknown
    ? Collections extends unknown
      ? Resolve extends (...values: never) => infer Value
        ? DeepRule<Skips[Skip], Arrays, Collections, [Value]>
        : DeepRule<Skips[Skip], Arrays, Collections, []>
      : never
    : never
  : never;

/** Options with no unknown name, which a constraint alone would let through. */
export type KnownOptions<Options> = Checked<
  Exclude<keyof Options, keyof DeepOptions>,
  DeepOptions,
  {
    [Key in keyof Options]: Key extends keyof DeepOptions
      ? DeepOptions[Key]
      : Refusal<Key, Options[Key], 'is not an option'>;
  }
>;
