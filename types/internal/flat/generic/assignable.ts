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
 * The intersection of all that the result of the operation `Using` is assignable to while an
 * operand is generic, such as `Omit<T, 'at'>` for a union of `T` and `{ at: 1 }`. Property access
 * ignores it, and for concrete operands it is `unknown`.
 *
 * The mapped type at the end lets a `K extends keyof T` index a union with `T`. There are two parts
 * because the second has a brand property. With it, an empty result in the first would no longer be
 * assignable to a `Partial`: "has no properties in common".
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
 * A type-only brand that records the operation `Using` and the operands of a generic result. The
 * compiler compares two results by it, which is cheaper than comparing their definitions. So
 * `Union<T, { at: 1 }>` is assignable to `Union<T, { at: number }>`, but not if its right has a
 * further key.
 *
 * The mapped type over `Left` gives the compiler a second try: if the type arguments of a user's
 * type that holds a result do not match, it still compares the properties.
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
 * What the result of the operation `Using` is assignable to, for each pair of a left and a right
 * member. For a concrete pair that is the exact result. For a generic one it is an object with both
 * members' keys, all optional, and for a union also a type that says that no key is lost.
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
 * For a union, a type that says that the result has every key of each generic operand; `unknown`
 * for other operations. It lets `patch` and `update` accept `unionDefined` of a `T` and a
 * `Partial<T>`, in either order, for a property of type `T`. `Skip` is the values that are ignored.
 */
type OfBoth<Using extends AnyRule, Left, Right, Skip = Using['rightSkip']> =
  Using extends UnionRule<unknown>
    ? IfAllStay<Left, Skip, MergeOf<Left, Right, Skip>> &
        IfAllStay<Right, Skip, MergeOf<Right, Left, undefined>>
    : unknown;

/**
 * Gives `Claim`, a type that says that a merge keeps every key of its generic operand `Side`, if
 * that is true; else `unknown`, as also for a concrete `Side`. `Skip` is the values that the merge
 * ignores.
 *
 * It is untrue if `null` is ignored and a required property may be `null`: reading the dropped key
 * would give `undefined`. An ignored `undefined` does no harm, as reading it gives that either way.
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
 * An object with every key of the operand `Side`, whose values may also be those of the operand
 * `Other`, except `Skip`. `patch` and `update` accept it for a property of the generic type `Side`.
 * Its keys are branded, so that elsewhere it is not assignable to `Side` or another object type.
 */
type MergeOf<Side, Other, Skip, All extends keyof Side = keyof Side> = {
  [Key in All as MergedKey<Key>]: Side[Key] | Exclude<Other[Key & keyof Other], Skip>;
};

/**
 * A key with a brand. An object type mapped to such keys matches only another that is mapped to
 * them too, so `patch` and `update` can accept a merge for a `T` without it being assignable to
 * `T`.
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
 * Gives `Claim`, an `Omit` or a `Pick` of `Left`, if it is safe to assign a result to that; else
 * `unknown`. It is safe if every member of the constraint of `Left` is an object that has the
 * picked keys `Key`, and whose index signatures, if any, accept the added values `Value`.
 */
type IfOmitHolds<Left, Key, Value, Claim> = { true: Claim; false: unknown }[ResultOfConstraint<
  EachOmitCheck<EagerConstraint<Left>, Key, Value>,
  Left
>];

type EachOmitCheck<Member, Key, Value> = Member extends unknown
  ? OmitCheck<Member, Key, Value>
  : never;

/**
 * Whether `Member` is an object that has `Key`, and whose index signatures, if any, accept `Value`;
 * the `result` is `'true'` or `'false'`. `Omit` keeps an index signature as it is, so a merge that
 * adds other values is not assignable to it.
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
