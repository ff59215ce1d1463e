import type { Indexable, Unchecked } from './casts.js';
import type { DeepRule } from './deep-rule.js';
import type { Collide, GeneralBranch } from './deep.js';
import type { AreNamed, ArePlain, Keys } from './keys.js';
import type { Literal } from './leaves.js';
import type { MayHold } from './presence.js';
import type { IsSingle } from './unions.js';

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

type Pairs<
  Using extends DeepRule,
  Left extends Indexable,
  Right extends Indexable,
  Gap,
> = Left extends unknown
  ? Right extends unknown
    ? ByKeys<Using, Left, Right, Gap, keyof Left, keyof Right, Keys<Left>>
    : never
  : never;

/**
 * 1. The left must be sure of every shared key.
 * 2. Equal keys, as defaults and their deep partial have, need no test for each key.
 * 3. Other keys must be plain, and the new ones sure to be kept.
 */
type ByKeys<
  Using extends DeepRule,
  Left extends Indexable,
  Right extends Indexable,
  Gap,
  LeftKey extends PropertyKey,
  RightKey extends PropertyKey,
  Flags extends Indexable,
> = Flags[LeftKey & RightKey] extends 0
  ? LeftKey | RightKey extends LeftKey & RightKey
    ? AreNamed<LeftKey> extends true
      ? {
          -readonly [Key in keyof (Flags & Keys<Right>)]: Override<
            Using,
            Left[Key],
            Right[Key] | Gap
          >;
        } & {}
      : General<Using, Left, Right, Gap>
    :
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
        ? IsSingle<Left> | IsSingle<Right & {}> extends true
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
