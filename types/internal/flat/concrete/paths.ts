/*
 * Which path applies a rule to two concrete operands. Each fast path gives what the general one does
 * for the operands that it takes, at 2 to 15 times less cost. The general path reads every value, so
 * it is not enough for a type that holds itself. `Difference` and `Intersection` bypass the table
 * where `IsSelection` holds.
 */
import type { ResolveNow } from '../../compiler/deferral.js';
import type { AreNamed, AreSimple, KeyFlags, OptionalKeys } from '../../keys/keys.js';
import type { IsAny, Objects } from '../../keys/operands.js';
import type { AsOneIfAlike } from './alike.js';
import type { OmittedByName, PickedByName } from './by-name.js';
import type { GeneralResult } from './general.js';
import type { IsShort } from './key-sets.js';
import type { Overlay, OverlayOrLeft } from './overlay.js';
import type { OperandRegions, Region, SideOf } from '../rule/presence.js';
import type { AnyRule, OmitRule, PickRule, Rule, UnionRule } from '../rule/rule.js';
import type { Omitted, Picked } from './selection.js';
import type { ShortResult } from './short.js';

/**
 * `any` gives `any`; each side is asked by itself, as `keyof` of a union multiplies its members'
 * keys. Of other operands the falsy members are set aside, if there are any.
 */
export type ConcreteResult<Using extends AnyRule, Left, Right> =
  ResolveNow<ValuesToRead<Using, Left>, Left | Right> extends unknown
    ? IsSimpleObject<Left | Right> extends true
      ? ByPath<Using, Left, Right, 'both', 'both'>
      : IsAny<Left> extends true
        ? Left | Right
        : IsAny<Right> extends true
          ? Left | Right
          : ByPath<Using, Objects<Left>, Objects<Right>, OperandRegions<Left, Right>>
    : never;

/** An omit or a pick reads no value, so that it can stand inside its own operand, as `Omit` can. */
type ValuesToRead<Using extends AnyRule, Left> = Using extends OmitRule<unknown> | PickRule<unknown>
  ? never
  : Left[keyof Left];

/**
 * The first row that fits is taken. `Possible` says which of the two objects can be there, and
 * `Facts` adds `'hard keys'` unless all keys are simple.
 */
// prettier-ignore
type ByPath<Using extends AnyRule, Left, Right, Possible extends Region, Facts = Possible | HardKeys<Left | Right>> =
    Using | Facts extends UnionRule | 'both'                    ? Overlay<Left, Right>
  : Using | Facts extends UnionRule | 'both' | 'left'           ? OverlayOrLeft<Left, Right>
  : Using         extends OmitRule<unknown> | PickRule<unknown> ? BySelection<Using, Left, Right, Possible, Facts>
  :                                                               ByPairs<Using, Left, Right, Possible>;

/** Apart from the rows above, or the compiler would explore these for every generic union too. */
// prettier-ignore
type BySelection<Using extends AnyRule, Left, Right, Possible extends Region, Facts> =
    Using | Facts | OptionalKeysIn<Right> extends OmitRule | 'both'           ? Omitted<Left, Right>
  : Using | Facts | OptionalKeysIn<Right> extends PickRule | 'both'           ? Picked<Left, Right>
  : Using | Possible | NotNames<Right>  extends OmitRule | 'both'           ? OmittedByName<Left, Right>
  : Using | Possible | NotNames<Right>  extends PickRule | 'both'           ? PickedByName<AsOneIfAlike<Left, Right>, Right>
  : Using                               extends PickRule<unknown>           ? ByPairs<Using, AsOneIfAlike<Left, Right>, Right, Possible>
  :                                                                           ByPairs<Using, Left, Right, Possible>;

/**
 * Whether a bare union of keys, as `Omit` and `Pick` are given, would reach the rows of `Omitted`
 * and `Picked`. `Difference` and `Intersection` then go straight there.
 */
export type IsSelection<Left, Right> = [Right] extends [string]
  ? AreSimple<Right> | IsSimpleObject<Left>
  : false;

/** Each pair of members takes the short path if it can, and else the general one. */
type ByPairs<Using extends AnyRule, Left, Right, Possible extends Region> = Left extends unknown
  ? Right extends unknown
    ? AlwaysThrows<Using, Left, Right> extends true
      ? GeneralResult<Using, Left, Right, Exclude<Possible, 'both'>>
      : IsShort<Using, Left, Right> extends true
        ? ShortResult<Using, Left, Right, Possible>
        : GeneralResult<Using, Left, Right, Possible>
    : never
  : never;

/** A rule that throws on a shared key cannot return if two objects surely share one. */
type AlwaysThrows<Using extends AnyRule, Left, Right> =
  Using extends Rule<never>
    ? [SideOf<Left>['required'] & SideOf<Right>['required']] extends [never]
      ? false
      : true
    : false;

/** `undefined` and `null` have no key; no other primitive has simple keys, nor has `any`. */
type IsSimpleObject<Member> = Member extends unknown
  ? keyof Member extends never
    ? false
    : AreSimple<keyof Member>
  : never;

type HardKeys<Member> = Member extends unknown
  ? AreSimple<keyof Member> extends true
    ? never
    : 'hard keys'
  : never;

type OptionalKeysIn<Member> = Member extends unknown
  ? undefined extends KeyFlags<Member>[keyof Member]
    ? 'optional keys'
    : never
  : never;

type NotNames<Member> = Member extends unknown
  ? AreNamed<keyof Member> extends true
    ? [OptionalKeys<KeyFlags<Member>, keyof Member>] extends [never]
      ? never
      : 'optional keys'
    : 'signatures'
  : never;
