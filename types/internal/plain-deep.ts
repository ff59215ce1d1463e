import type { Indexable, Lookup, Unchecked } from './casts.js';
import type { DeepRule } from './deep-rule.js';
import type { Collide, GeneralBranch } from './deep.js';
import type { AreNamed, ArePlain, Keys } from './keys.js';
import type { Literal } from './leaves.js';
import type { MayHold } from './presence.js';
import type { IsWhole } from './unions.js';

/** The short path takes an optional key for a skipped `undefined`, and has no resolver. */
export type AllowsPlain<Using extends DeepRule> = undefined extends 0
  ? false
  : [undefined, Using['resolved']] extends [Using['rightSkip'], []]
    ? true
    : false;

/**
 * The short path of a deep union: `[Using, Left, Right, Gap]`. `Gap` is
 * `undefined` if the right may be absent, and else `never`.
 */
export type PlainBranch<Given extends Unchecked> = Pairs<Given[0], Given[1], Given[2], Given[3]>;

/**
 * Equal keys that the left is sure of, as defaults and their deep partial have,
 * need no test for each key. A key that the left lacks reads as `unknown`.
 */
type Pairs<
  Using extends DeepRule,
  Left extends Indexable,
  Right extends Indexable,
  Gap,
> = Left extends unknown
  ? Right extends unknown
    ? Lookup<Keys<Left>, keyof Right> extends 0
      ? keyof Left extends keyof Right
        ? AreNamed<keyof Right> extends true
          ? Equal<Using, Left, Right, Gap, Keys<Left> & Keys<Right> & Keys<{}>>
          : General<Using, Left, Right, Gap>
        : Unequal<Using, Left, Right, Gap>
      : Unequal<Using, Left, Right, Gap>
    : never
  : never;

/** `All` has the keys of both for their JSDoc, and of `{}` so that `object` is mapped too. */
type Equal<Using extends DeepRule, Left extends Indexable, Right extends Indexable, Gap, All> = {
  -readonly [Key in keyof All]: Override<Using, Left[Key], Right[Key] | Gap>;
} & {};

/** The keys must be plain, the shared ones sure on the left, and the new ones sure to be kept. */
type Unequal<
  Using extends DeepRule,
  Left extends Indexable,
  Right extends Indexable,
  Gap,
  LeftKey extends PropertyKey = keyof Left,
  RightKey extends PropertyKey = keyof Right,
  Flags extends Indexable = Keys<Left>,
> = Flags[LeftKey & RightKey] extends 0
  ?
      | ArePlain<LeftKey>
      | ArePlain<RightKey>
      | AreKept<Using, Right, Exclude<RightKey, LeftKey>, Gap> extends true
    ? {
        -readonly [Key in keyof (Flags & Keys<Right>)]: Key extends LeftKey
          ? Key extends RightKey
            ? Override<Using, Left[Key], Right[Key] | Gap>
            : Left[Key]
          : Right[Key];
      } & {}
    : General<Using, Left, Right, Gap>
  : General<Using, Left, Right, Gap>;

type AreKept<Using extends DeepRule, Right extends Indexable, Key extends PropertyKey, Gap> = [
  Key,
] extends [never]
  ? true
  : MayHold<Right[Key] | Gap, Using['rightSkip']> extends true
    ? false
    : true;

type General<Using extends DeepRule, Left, Right, Gap> = GeneralBranch<
  Using,
  Left,
  Right,
  undefined extends Gap ? 'both' | 'left' : 'both'
>;

type Scalar = string | number | boolean;

/**
 * A value that is surely on the left, under one that may be skipped. Scalars
 * and object literals, the usual cases, are told apart by one test each.
 */
type Override<Using extends DeepRule, Left, Right> = Right | Scalar extends Scalar | undefined
  ? undefined extends Right
    ? Left | (Right & {})
    : Right
  : Left | Right extends Literal | undefined
    ? undefined extends Left
      ? Unusual<Using, Left, Right>
      : undefined extends Right
        ? IsWhole<Left, Left> | IsWhole<Right & {}, Right & {}> extends true
          ? PlainBranch<[Using, Left, Right & {}, undefined]>
          : Unusual<Using, Left, Right>
        : PlainBranch<[Using, Left, Right, never]>
    : Unusual<Using, Left, Right>;

type Unusual<Using extends DeepRule, Left, Right> =
  MayHold<Right, Using['rightSkip']> extends true
    ? [Right] extends [Using['rightSkip']]
      ? 0 extends 1 & Right
        ? Right
        : Left
      : Collide<Using, Left, Exclude<Right, Using['rightSkip']>, never, 'both' | 'left'>
    : Collide<Using, Left, Right, never, 'both'>;
