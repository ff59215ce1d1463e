import type { ReadNow } from '../compiler/waiting.js';
import type { AreSimple, Keys } from '../keys/keys.js';
import type { IsAny, Objects } from '../keys/operands.js';
import type { AsOneIfAlike } from './alike.js';
import type { GeneralResult } from './general.js';
import type { FromEither, KnownOfGeneric } from './generic.js';
import type { IsShort } from './key-sets.js';
import type { Overlay, OverlayOrLeft } from './overlay.js';
import type { OperandRegions, Region, SideOf } from './presence.js';
import type { AnyRule, OmitRule, PickRule, Rule, UnionRule } from './rule.js';
import type { Selection } from './selection.js';
import type { ShortResult } from './short.js';

/**
 * A rule applied to two operands.
 *
 * 1. `any` gives `any`.
 * 2. Absent members are set aside, and `Possible` says which of the two objects can be there.
 * 3. Each pair of object members gives one object type: by the short path if their keys are
 *    simple, and else by the general one. A union of simple keys needs only `Overlay`, and
 *    an omit or a pick of sure ones only `Selection`.
 *
 * For `{ a: 1 }` and `{ a: 2 } | undefined`, `Possible` is `'both' | 'left'`, and the one pair
 * gives `{ a: 1 | 2 }`. `compiler/waiting.ts` explains the object that stands around this.
 */
export type Combine<Using extends AnyRule, Left, Right> = {
  known: OnConstraints<Using, Left, Right>;
  [concrete: number]: ConcreteResult<Using, Left, Right>;
}[Left | Right extends unknown ? never : 'known'];

/**
 * The compiler tries a distributive test both on a type parameter and on its constraint. For
 * the first, `known` keeps it from exploring every branch of every path.
 */
type OnConstraints<Using extends AnyRule, Left, Right> = Left extends unknown
  ? {
      known: KnownOfGeneric<Using, Left, Right>;
      [concrete: number]: OnRightConstraint<Using, Left, Right>;
    }[Left extends unknown ? never : 'known']
  : never;

type OnRightConstraint<Using extends AnyRule, Left, Right> = Right extends unknown
  ? {
      known: FromEither<Using, Left, Right>;
      [concrete: number]: ConcreteResult<Using, Left, Right>;
    }[Right extends unknown ? never : 'known']
  : never;

type ConcreteResult<Using extends AnyRule, Left, Right> =
  ReadNow<Left[keyof Left], Using> extends unknown
    ? IsSimpleObject<Left | Right> extends true
      ? Using extends UnionRule
        ? Overlay<[Left, Right]>
        : [Using, IsSureOfAll<Right>] extends [OmitRule | PickRule, true]
          ? Using extends PickRule
            ? Selection<true, [AsOneIfAlike<Left, Right>, Right]>
            : Selection<false, [Left, Right]>
          : ObjectsResult<Using, Left, Right, 'both'>
      : true extends IsAny<Left> | IsAny<Right>
        ? Left | Right
        : ObjectsResult<Using, Objects<Left>, Objects<Right>, OperandRegions<Left, Right>>
    : never;

/** `undefined` and `null` have no key; no other primitive has simple keys, nor has `any`. */
type IsSimpleObject<Member> = Member extends unknown
  ? keyof Member extends never
    ? false
    : AreSimple<keyof Member>
  : never;

type IsSureOfAll<Member> = Member extends unknown
  ? undefined extends Keys<Member>[keyof Member]
    ? false
    : true
  : never;

type ObjectsResult<Using extends AnyRule, Left, Right, Possible extends Region> =
  Using extends PickRule<unknown>
    ? PairResults<Using, AsOneIfAlike<Left, Right>, Right, Possible>
    : Using extends UnionRule
      ? UnionResult<Left, Right, Possible>
      : PairResults<Using, Left, Right, Possible>;

type UnionResult<Left, Right, Possible extends Region> =
  Possible | HasSimpleKeys<Left | Right> extends 'both' | 'left' | true
  ? 'left' extends Possible
    ? OverlayOrLeft<[Left, Right]>
    : Overlay<[Left, Right]>
  : PairResults<UnionRule, Left, Right, Possible>;

type HasSimpleKeys<Member> = Member extends unknown ? AreSimple<keyof Member> : never;

type PairResults<Using extends AnyRule, Left, Right, Possible extends Region> = Left extends unknown
  ? Right extends unknown
    ? SurelyThrows<Using, Left, Right> extends true
      ? GeneralResult<Using, Left, Right, Exclude<Possible, 'both'>>
      : IsShort<Using, Left, Right> extends true
        ? ShortResult<[Using, Left, Right, Possible]>
        : GeneralResult<Using, Left, Right, Possible>
    : never
  : never;

/** A rule that throws on a shared key cannot return if two objects surely share one. */
type SurelyThrows<Using extends AnyRule, Left, Right> =
  Using extends Rule<never>
    ? [SideOf<Left>['sure'] & SideOf<Right>['sure']] extends [never]
      ? false
      : true
    : false;
