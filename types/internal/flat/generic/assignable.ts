import type {
  AssignableOnly,
  EagerConstraint,
  ResultOfConstraint,
  Unmeasurable,
} from '../../compiler/constraints.js';
import type { PickOf } from '../../compiler/unchecked.js';
import type { CaseKey, WhileGeneric } from '../../compiler/deferral.js';
import type { KeysOfAny, RequiredKeys, SignatureKeys, ValuesOfAny } from '../../keys/keys.js';
import type { AsObject, MayBeAbsent, Objects } from '../../keys/operands.js';
import type { ConcreteResult } from '../concrete/paths.js';
import type { MayHold, Unset } from '../rule/presence.js';
import type { AnyRule, PickRule, ResolvedBy, Rule, UnionRule } from '../rule/rule.js';

/**
 * @file What a flat result is assignable to, and what is assignable to it, while an operand is a
 * user's type parameter `T`. These types are in terms of `T` itself, not of its constraint.
 */

/**
 * The intersection of all that a generic result is assignable to, such as `Omit<T, 'at'>` for a
 * union of `T` and `{ at: 1 }`. Property access ignores it, and for concrete operands it is
 * `unknown`.
 *
 * The mapped type at the end lets a `K extends keyof T` index a union with `T`. `OfEachPair` stands
 * apart: intersected with `MadeOf`, an empty result would fail the weak type check of a `Partial`.
 *
 * @example AssignableTo<UnionRule, { a: 1 }, { b: 2 }> //:: unknown
 */
export type AssignableTo<Using extends AnyRule, Left, Right> = AssignableOnly<
  OfEachPair<Using, Left, Right>,
  Left | Right
> &
  AssignableOnly<
    MadeOf<Using, Left, Right> &
      OfLeft<Using, Left, Right> &
      (Using extends UnionRule ? { [Key in keyof Left | keyof Right]?: unknown } : unknown),
    Left | Right
  >;

/**
 * The union of all that is assignable to a generic result:
 *
 * - the result of the same rule on narrower operands;
 * - for `Union`, the type of a spread, such as `T & { at: 1 }`;
 * - for `UnionDefined`, a `Union` whose right cannot hold `undefined`.
 *
 * @example ({ a: 1; b: 2 } extends AssignableFrom<UnionRule, { a: 1 }, { b: 2 }> ? true : false)
 *   //:: true
 */
export type AssignableFrom<Using extends AnyRule, Left, Right> =
  | MadeOf<Using, Left, Right>
  | (Using extends UnionRule
      ? object & Left & Right
      : Using extends UnionRule<Unset>
        ? MayHold<ValuesOfAny<Right>, Using['rightSkip']> extends true
          ? never
          : WhileGeneric<Right, never, MadeOf<UnionRule, Left, Right>>
        : never);

/**
 * A type-only brand that records the rule and operands of a generic result. Two results are
 * compared by it, without a walk through every branch of their types. So `Union<T, { at: 1 }>` is
 * assignable to `Union<T, { at: number }>`, but not if its right has a further key.
 *
 * The mapped type over `Left` lets the compiler compare a user's types structurally where the
 * comparison by variance fails.
 *
 * @example (MadeOf<UnionRule, {}, { at: 1 }> extends MadeOf<UnionRule, {}, { at: number }> ? true :
 *   false) //:: true
 */
export interface MadeOf<Using extends AnyRule, Left, Right> {
  [Symbol.species]: (
    skipped: Using['rightSkip'],
  ) => [
    { [Key in keyof Left]: 0 },
    Unmeasurable<Right>,
    WhileGeneric<Right, PropertyKey, KeysOfAny<Right>>,
    [Using, Left, Right],
  ];
}

/**
 * What the result is assignable to, for each pair of a left and a right member: the exact result
 * for a concrete pair, and else `OfEither` and `OfBoth`.
 */
type OfEachPair<Using extends AnyRule, Left, Right, Present = Left & {}> = Left extends unknown
  ? Right extends unknown
    ? {
        generic: OfEither<Using, AsObject<Left, Using, Present>, Right> &
          OfBoth<Using, AsObject<Left, Using>, AsObject<Right, Using>>;
        [concrete: number]: ConcreteResult<Using, Left, Right>;
      }[CaseKey<Left | Right>]
    : never
  : never;

/**
 * An object with the keys of both operands, all optional, each with any value that the rule could
 * give it. So any result of a `T` and a `Partial<T>` is assignable to `Partial<T>`, unless a
 * resolver makes other values.
 *
 * @example OfEither<UnionRule, { a: 1 }, { a: 2; b: 2 }> //:: { a?: 1 | 2; b?: 2 }
 */
export type OfEither<Using extends AnyRule, Left, Right> = {
  [Key in keyof Left | keyof Right]?: ValueOfEither<Using, Left, Right, Key>;
};

/**
 * An upper bound for the result's property `Key`: the left's type, plus the right's and the
 * resolver's if the rule uses them.
 *
 * @example ValueOfEither<OmitRule, { a: 1 }, { a: 2 }, 'a'> //:: 1
 */
export type ValueOfEither<Using extends AnyRule, Left, Right, Key> =
  | Left[Key & keyof Left]
  | ('right' extends Using['both' | 'right'] ? Right[Key & keyof Right] : never)
  | ResolvedBy<Using>;

/**
 * For a union, the claim that the result has every key of each generic operand; else `unknown`. So
 * `unionDefined` of a `T` and a `Partial<T>`, in either order, is assignable to a `MergeOf` for
 * `T`.
 */
type OfBoth<Using extends AnyRule, Left, Right, Skip = Using['rightSkip']> =
  Using extends UnionRule<unknown>
    ? IfAllStay<Left, Skip, MergeOf<Left, Right, Skip>> &
        IfAllStay<Right, Skip, MergeOf<Right, Left, undefined>>
    : unknown;

/**
 * `Claim` while the operand `Side` is generic, unless the rule skips `null` and a required property
 * of `Side` may be `null`; else `unknown`. A key that is dropped for its `undefined` still reads
 * the same, while one that is dropped for its `null` does not.
 */
type IfAllStay<Side, Skip, Claim> = WhileGeneric<
  Side,
  null extends Skip
    ? { false: Claim; true: unknown }[Side extends unknown
        ? `${MayHold<Side[RequiredKeys<Side> & keyof Side], null>}`
        : never]
    : Claim,
  unknown
>;

/**
 * An object with every key of `Side`, whose values may also be those of `Other`. Only `OrMerged`
 * asks for it. Its keys are branded, so that it is not assignable to `T` or another object type.
 */
type MergeOf<Side, Other, Skip, All extends keyof Side = keyof Side> = {
  [Key in All as MergedKey<Key>]: Side[Key] | Exclude<Other[Key & keyof Other], Skip>;
};

/**
 * A key with a brand, so that a `MergeOf` matches only types that are mapped over such keys too.
 *
 * @example MergedKey<'a'> //:: 'a' & { merged: true }
 */
export type MergedKey<Key> = Key extends unknown ? Key & { merged: true } : never;

/**
 * The `Omit` or `Pick` of `Left` that a result is assignable to, or `unknown`: `Omit<T, 'at'>` for
 * a union of `T` and `{ at: 1 }`, and `Pick<T, 'id'>` for a pick of `'id'`.
 */
type OfLeft<Using extends AnyRule, Left, Right> =
  Using extends Rule<AnyRule['both'], 'left'>
    ? IfOmitHolds<Left, never, NewValues<Using, Right>, Untouched<Left, KeysOfAny<Objects<Right>>>>
    : [Using, MayBeAbsent<Right>] extends [PickRule, false]
      ? IfOmitHolds<Left, RequiredKeys<Right>, never, PickOf<[Left, RequiredKeys<Right>]>>
      : unknown;

/** `Omit<Left, Key>`, or `Left` itself if there is no key to omit. */
type Untouched<Left, Key> = [Key] extends [never] ? Left : Omit<Left, Key & PropertyKey>;

/**
 * The property types that a rule can add to the left's: the right's and the resolver's. It is
 * `never` if the rule drops the keys that are only on the right.
 */
type NewValues<Using extends AnyRule, Right> = Right extends object
  ? Using['right'] extends 'none'
    ? never
    : Right[keyof Right] | ResolvedBy<Using>
  : never;

/**
 * `Claim` if every member of the constraint of `Left` is an object that has `Key`, and whose index
 * signatures, if any, accept `Value`. Otherwise `unknown`.
 */
type IfOmitHolds<Left, Key, Value, Claim> = { true: Claim; false: unknown }[ResultOfConstraint<
  EachOmitCheck<EagerConstraint<Left>, Key, Value>,
  Left
>];

type EachOmitCheck<Member, Key, Value> = Member extends unknown
  ? OmitCheck<Member, Key, Value>
  : never;

/**
 * The test of `IfOmitHolds` for one member, with `'true'` or `'false'` as its `result`. `Omit` keeps an
 * index signature as it is, so that must accept the new values.
 */
interface OmitCheck<in out Member, in out Key, in out Value> {
  result: [Member, Key] extends [object, keyof Member]
    ? [SignatureKeys<Member>] extends [never]
      ? 'true'
      : [Value] extends [Member[SignatureKeys<Member> & keyof Member]]
        ? 'true'
        : 'false'
    : 'false';
}
