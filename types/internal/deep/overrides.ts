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
 * @file A cheap path for a common deep merge: complete defaults on the left, overridden by their
 * deep partial on the right. Both have the same keys, so the result is one mapped type over them.
 *
 * For `{ port: 80; tls: false }` and `{ port?: 443; tls?: true }` it gives
 * `{ port: 80 | 443; tls: boolean }`.
 */

/**
 * Whether a rule may use `MergeOverrides`: it must skip `undefined`, and set none of `resolve`,
 * `remove` and `at`. Without `strictNullChecks`, no rule may.
 *
 * @example AllowsOverrides<RuleOf<{ skip: 'nothing' }>> //:: false
 */
export type AllowsOverrides<Using extends DeepRule> = undefined extends 0
  ? false
  : [undefined, Using] extends [Using['rightSkip'], UniformRule<'none'>]
    ? true
    : false;

/**
 * The deep merge of defaults and their overrides. It is cheap if both have the same named keys, all
 * required in `Left`, and else falls back to `MergePairs`. `Missing` is `undefined` if the object
 * `Right` may be absent, and else `never`.
 *
 * The first test fails for a key of `Right` that `Left` lacks, as `Lookup` gives `unknown` for it.
 *
 * @example MergeOverrides<RuleOf<{}>, { a: 1 }, { a?: 2 }, never> //:: { a: 1 | 2 }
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

/**
 * The fallback of `MergeOverrides` where the keys differ: the ordinary merge, told that the left
 * object may be there alone if `Missing` is `undefined`.
 */
type MergeUnequal<Using extends DeepRule, Left, Right, Missing> = MergePairs<
  Using,
  Left,
  Right,
  undefined extends Missing ? 'both' | 'left' : 'both',
  never
>;

/**
 * Each default in `Left` merged with its override in `Right`. `All` supplies the keys: those of
 * both, to keep their JSDoc, and those of `{}`, so that the type `object` is mapped too.
 */
type Overridden<Options, Left extends Indexable, Right extends Indexable, Missing, All> = {
  -readonly [Key in keyof All]: DeferredDeepDefault<Left[Key], Right[Key] | Missing, Options>;
} & {};

/**
 * A default value `Left` merged with its override `Right`, which may be an object: the part of
 * `DeferredDeepDefault` for more than strings, numbers and booleans. Object literal types, the
 * usual case, are recognised by one test and go straight back to `MergeOverrides`.
 *
 * @example OverrideObject<RuleOf<{}>, { a: 1 }, { a?: 2 } | undefined> //:: { a: 1 | 2 }
 */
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

/**
 * `OverrideObject` for values of any kind, by `MergeValues`. Where `Right` is a value that the rule
 * skips, `Left` stays.
 */
type OverrideAny<Using extends DeepRule, Left, Right> =
  MayHold<Right, Using['rightSkip']> extends true
    ? [Right] extends [Using['rightSkip']]
      ? Left
      : Absorbed<
          MergeValues<Using, Left, Exclude<Right, Using['rightSkip']>, never, 'both' | 'left'>,
          Using
        >
    : MergeValues<Using, Left, Right, never, 'both'>;
