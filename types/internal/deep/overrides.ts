import type { Indexable, Lookup } from '../compiler/unchecked.js';
import type { IsOneMember } from '../compiler/unions.js';
import type { Absorbed } from '../flat/concrete/empty.js';
import type { MayHold } from '../flat/rule/presence.js';
import type { AreNamed, KeyFlags } from '../keys/keys.js';
import type { MergePairs } from './branches.js';
import type { ObjectLiteral } from '../keys/kinds.js';
import type { DeepRule, OptionsOf, UniformRule } from './rule.js';
import type { MergeValues } from './values.js';
import type { DeferredDeepDefault } from './deferred.js';

/**
 * Whether the cheap path for overrides applies: the rule must skip `undefined` and have no
 * resolver.
 */
export type AllowsOverrides<Using extends DeepRule> = undefined extends 0
  ? false
  : [undefined, Using] extends [Using['rightSkip'], UniformRule<'none'>]
    ? true
    : false;

/**
 * The cheap path for defaults and their deep partial: both have the same keys, all required on the
 * left. `Missing` is `undefined` if the right may be absent. A key that the left lacks reads as `unknown`.
 */
export type MergeOverrides<
  Using extends DeepRule,
  Left,
  Right,
  Missing extends undefined,
> = Left extends unknown
  ? Right extends unknown
    ? Lookup<[KeyFlags<Left>, keyof Right]> extends 0
      ? keyof Left extends keyof Right
        ? AreNamed<keyof Right> extends true
          ? Overridden<
              OptionsOf<Using>,
              Left & {},
              Right & {},
              Missing,
              KeyFlags<Left> & KeyFlags<Right> & KeyFlags<{}>
            >
          : MergeUnequal<Using, Left, Right, Missing>
        : MergeUnequal<Using, Left, Right, Missing>
      : MergeUnequal<Using, Left, Right, Missing>
    : never
  : never;

type MergeUnequal<Using extends DeepRule, Left, Right, Missing> = MergePairs<
  Using,
  Left,
  Right,
  undefined extends Missing ? 'both' | 'left' : 'both',
  never
>;

/** `All` has the keys of both for their JSDoc, and of `{}` so that `object` is mapped too. */
type Overridden<Options, Left extends Indexable, Right extends Indexable, Missing, All> = {
  -readonly [Key in keyof All]: DeferredDeepDefault<Left[Key], Right[Key] | Missing, Options>;
} & {};

/** `DeferredDeepDefault` where the right may be no scalar. Object literals, the usual case, take one test. */
export type OverrideObject<Using extends DeepRule, Left, Right> = Left | Right extends
  ObjectLiteral | undefined
  ? undefined extends Left
    ? OverrideAny<Using, Left, Right>
    : undefined extends Right
      ? IsOneMember<Left, Left> | IsOneMember<Right & {}, Right & {}> extends true
        ? MergeOverrides<Using, Left, Right & {}, undefined>
        : OverrideAny<Using, Left, Right>
      : MergeOverrides<Using, Left, Right, never>
  : OverrideAny<Using, Left, Right>;

type OverrideAny<Using extends DeepRule, Left, Right> =
  MayHold<Right, Using['rightSkip']> extends true
    ? [Right] extends [Using['rightSkip']]
      ? Left
      : Absorbed<
          MergeValues<Using, Left, Exclude<Right, Using['rightSkip']>, never, 'both' | 'left'>,
          Using
        >
    : MergeValues<Using, Left, Right, never, 'both'>;
