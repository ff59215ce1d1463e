import type { Assemble } from './assemble.js';
import type { DeepRule } from './deep-rule.js';
import type { DeepObjects } from './deep.js';
import type { IsAny, MayBeAbsent, Objects } from './operands.js';
import type { ArePlainAndOwn } from './keys.js';
import type { PlainUnion, PlainUnionOrLeft } from './plain-union.js';
import type { Region, Regions } from './presence.js';
import type { AnyRule, UnionRule } from './rule.js';

/**
 * A rule applied to two operands.
 *
 * 1. `any` gives `any`.
 * 2. Absent members are set aside, and leave only the scene behind.
 * 3. Each pair of object members gives one object type.
 *
 * While an operand is a type parameter the index below waits, and the compiler
 * reads keys from its constraint, `known`: the same steps on the operands'
 * constraints. Each public type wraps this in a test that waits as well, so
 * that the waiting type has a name that users can import.
 */
export type Combine<Using extends AnyRule, Left, Right> = {
  known: OnConstraints<Using, Left, Right>;
  [settled: number]: Settled<Using, Left, Right>;
}[Left | Right extends unknown ? never : 'known'];

type OnConstraints<Using extends AnyRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Finished<Settled<Using, Left, Right>>
    : never
  : never;

/** In a constraint, a test in tail position takes both branches wherever its two sides overlap. */
type Finished<Result> = Result extends unknown ? Result : never;

// Reading the left's values now keeps a long chain from nesting all its reads later.
type Settled<Using extends AnyRule, Left, Right> = Left[keyof Left] extends unknown
  ? Using extends UnionRule
    ? IsPlain<Left | Right> extends true
      ? PlainUnion<[Left, Right]>
      : Unusual<Using, Left, Right>
    : Unusual<Using, Left, Right>
  : never;

/**
 * `HasPlainKeys` for operands that are not sorted yet: an absent member has no
 * key but `false`'s `valueOf`, and `any` has them all.
 */
type IsPlain<Member> = Member extends unknown
  ? keyof Member extends 'valueOf'
    ? false
    : ArePlainAndOwn<keyof Member>
  : never;

type Unusual<Using extends AnyRule, Left, Right> = true extends IsAny<Left> | IsAny<Right>
  ? Left | Right
  : ByRule<Using, Objects<Left>, Objects<Right>, Regions[PresenceOf<Left>][PresenceOf<Right>]>;

type PresenceOf<Operand> = MayBeAbsent<Operand> extends true ? 'maybe' : 'surely';

type ByRule<Using extends AnyRule, Left, Right, Scene extends Region> = Using extends DeepRule
  ? DeepObjects<Using, Left, Right, Scene>
  : IsShort<Using, Scene, HasPlainKeys<Left | Right>> extends true
    ? 'left' extends Scene
      ? PlainUnionOrLeft<[Left, Right]>
      : PlainUnion<[Left, Right]>
    : Assemble<Using, Left, Right, Scene>;

type IsShort<Using, Scene, AllPlain> = [Using, Scene, AllPlain] extends [
  UnionRule,
  'both' | 'left',
  true,
]
  ? true
  : false;

type HasPlainKeys<Member> = Member extends unknown ? ArePlainAndOwn<keyof Member> : never;
