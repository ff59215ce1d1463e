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
 * for a plain object and a union of literal string keys.
 */

/**
 * The result of the operation `Using`, such as a union or an omit, on two operands that are not
 * generic. Falsy members count as empty objects, and `any` gives `any`. Each operand is tested for
 * `any` by itself: the test uses `keyof`, which on a union pairs each key of one member with each
 * key of the other, and is slow.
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
 * The left's property types, which are resolved at each merge so that a long chain does not end as
 * "excessively deep". It is `never` for an omit or a pick, so that a type can contain an omit of
 * itself, as it can with `Omit`.
 */
type ValuesToRead<Using extends AnyRule, Left> = Using extends OmitRule<unknown> | PickRule<unknown>
  ? never
  : Left[keyof Left];

/**
 * The result of the operation `Using`, by the first and fastest implementation that applies.
 * `Possible` says which operands can be objects rather than falsy, such as `'both'` or only the
 * `'left'`. `Facts` adds `'hard keys'` if some key is not a literal string. A row applies if all
 * that stands before its `extends` is listed after it.
 */
// prettier-ignore
type ByPath<Using extends AnyRule, Left, Right, Possible extends Region, Facts = Possible | HardKeys<Left | Right>> =
    Using | Facts extends UnionRule | 'both'                    ? Overlay<Left, Right>
  : Using | Facts extends UnionRule | 'both' | 'left'           ? OverlayOrLeft<Left, Right>
  : Using         extends OmitRule<unknown> | PickRule<unknown> ? BySelection<Using, Left, Right, Possible, Facts>
  :                                                               ByPairs<Using, Left, Right, Possible>;

/**
 * The result of an omit or a pick, by the first implementation that applies. A row applies if all
 * that stands before its `extends` is listed after it. `Possible` is just `'both'` if no operand
 * can be falsy, and so is `Facts` if all keys are also literal strings.
 *
 * These rows are a separate type, or the compiler would spend time on them for each generic union.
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
 * usual `Omit` or `Pick`. `Difference` and `Intersection` then go straight to their cheapest
 * implementation. Only `true` means yes, not `boolean`.
 *
 * @example IsSelection<{ a: 1; b: 2 }, 'a'> //:: true
 */
export type IsSelection<Left, Right> = [Right] extends [string]
  ? AreSimple<Right> | IsSimpleObject<Left>
  : false;

/**
 * The result of the operation `Using` for each pair of a left and a right member, by the cheaper
 * `ShortResult` where it applies. `Possible` says which operands can be objects rather than falsy.
 * A pair for which the call always throws has a result only where an operand is falsy.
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
 * keys alone tell: `undefined` and `null` have none, while other primitives and `any` have keys
 * that are not literal strings.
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

/**
 * `'signatures'` if a member of a union has an index signature, `'optional keys'` if it has an
 * optional key instead, and `never` if all keys are named and required.
 */
type NotNames<Member> = Member extends unknown
  ? AreNamed<keyof Member> extends true
    ? [OptionalKeys<KeyFlags<Member>, keyof Member>] extends [never]
      ? never
      : 'optional keys'
    : 'signatures'
  : never;
