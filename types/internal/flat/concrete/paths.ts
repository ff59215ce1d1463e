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
 * @file Chooses the path, that is the implementation, that applies a rule to two concrete operands.
 *
 * `GeneralResult` handles all operands. Each fast path gives the same result for those that it
 * takes, at 2 to 15 times less cost. The general path also reads every property type, so it cannot
 * handle a type that contains its own result. `Difference` and `Intersection` bypass this choice
 * where `IsSelection` holds.
 */

/**
 * The result of the rule `Using` on two operands that are not generic. Falsy members count as empty
 * objects, and `any` gives `any`. Each side is tested for `any` by itself, as `keyof` a union
 * multiplies its members' keys.
 *
 * @example ConcreteResult<UnionRule, { a: 1 }, { b: 2 } | null> //:: { a: 1; b?: 2 }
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

/**
 * The left's property types, for `ResolveNow`. An omit or a pick reads none, so that it can occur
 * inside its own operand, as `Omit` can.
 */
type ValuesToRead<Using extends AnyRule, Left> = Using extends OmitRule<unknown> | PickRule<unknown>
  ? never
  : Left[keyof Left];

/**
 * The result by the first path that applies. `Possible` says which operands can be there rather
 * than falsy, and `Facts` adds `'hard keys'` unless all keys are literal strings. A row applies if
 * the rule and every fact are among those that it lists after `extends`.
 */
// prettier-ignore
type ByPath<Using extends AnyRule, Left, Right, Possible extends Region, Facts = Possible | HardKeys<Left | Right>> =
    Using | Facts extends UnionRule | 'both'                    ? Overlay<Left, Right>
  : Using | Facts extends UnionRule | 'both' | 'left'           ? OverlayOrLeft<Left, Right>
  : Using         extends OmitRule<unknown> | PickRule<unknown> ? BySelection<Using, Left, Right, Possible, Facts>
  :                                                               ByPairs<Using, Left, Right, Possible>;

/**
 * The rows of `ByPath` for an omit or a pick. They are a type of their own, or the compiler would
 * explore them for every generic union too.
 */
// prettier-ignore
type BySelection<Using extends AnyRule, Left, Right, Possible extends Region, Facts> =
    Using | Facts | OptionalKeysIn<Right> extends OmitRule | 'both'           ? Omitted<Left, Right>
  : Using | Facts | OptionalKeysIn<Right> extends PickRule | 'both'           ? Picked<Left, Right>
  : Using | Possible | NotNames<Right>  extends OmitRule | 'both'           ? OmittedByName<Left, Right>
  : Using | Possible | NotNames<Right>  extends PickRule | 'both'           ? PickedByName<AsOneIfAlike<Left, Right>, Right>
  : Using                               extends PickRule<unknown>           ? ByPairs<Using, AsOneIfAlike<Left, Right>, Right, Possible>
  :                                                                           ByPairs<Using, Left, Right, Possible>;

/**
 * Whether `Right` is a union of literal strings and `Left` an object with only such keys, as in a
 * usual `Omit` or `Pick`. `Difference` and `Intersection` then go straight to `Omitted` and
 * `Picked`. Only `true` means yes, not `boolean`.
 *
 * @example IsSelection<{ a: 1; b: 2 }, 'a'> //:: true
 */
export type IsSelection<Left, Right> = [Right] extends [string]
  ? AreSimple<Right> | IsSimpleObject<Left>
  : false;

/**
 * The result for each pair of a left and a right member: `ShortResult` if it applies, and else
 * `GeneralResult`. A pair that always throws has a result only where an operand is falsy.
 */
type ByPairs<Using extends AnyRule, Left, Right, Possible extends Region> = Left extends unknown
  ? Right extends unknown
    ? AlwaysThrows<Using, Left, Right> extends true
      ? GeneralResult<Using, Left, Right, Exclude<Possible, 'both'>>
      : IsShort<Using, Left, Right> extends true
        ? ShortResult<Using, Left, Right, Possible>
        : GeneralResult<Using, Left, Right, Possible>
    : never
  : never;

/** Whether the rule throws on a shared key, as in `disjointUnion`, and both objects require one. */
type AlwaysThrows<Using extends AnyRule, Left, Right> =
  Using extends Rule<never>
    ? [SideOf<Left>['required'] & SideOf<Right>['required']] extends [never]
      ? false
      : true
    : false;

/**
 * For each member of a union, whether it is an object with keys, all of them literal strings. The
 * keys alone tell: `undefined` and `null` have none, and other primitives and `any` have other
 * kinds.
 */
type IsSimpleObject<Member> = Member extends unknown
  ? keyof Member extends never
    ? false
    : AreSimple<keyof Member>
  : never;

/** `'hard keys'` if some member has a key that is not a literal string, and else `never`. */
type HardKeys<Member> = Member extends unknown
  ? AreSimple<keyof Member> extends true
    ? never
    : 'hard keys'
  : never;

/** `'optional keys'` if some member may have an optional key, and else `never`. */
type OptionalKeysIn<Member> = Member extends unknown
  ? undefined extends KeyFlags<Member>[keyof Member]
    ? 'optional keys'
    : never
  : never;

/** `never` if all keys of all members are named and required, and else a label for what is not. */
type NotNames<Member> = Member extends unknown
  ? AreNamed<keyof Member> extends true
    ? [OptionalKeys<KeyFlags<Member>, keyof Member>] extends [never]
      ? never
      : 'optional keys'
    : 'signatures'
  : never;
