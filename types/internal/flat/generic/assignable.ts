/* What a flat result and a user's type parameter `T` are assignable to, in terms of `T` itself. */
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
 * What a result is. The last part lets a `K extends keyof T` index a union with `T`. The pairs stand
 * apart, as beside the mark an empty one would have no key in common with a `Partial`.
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
 * What is a result: one of narrower operands, for a union a spread, `T & { at: 1 }`, and for
 * `UnionDefined` a union whose right has nothing to skip.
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
 * A mark that only results have, by which two are compared without a walk through every path.
 * `Union<T, { at: 1 }>` is a `Union<T, { at: number }>`, but the right may have no further key.
 * The mapped type lets the compiler look at a user's members where the variance says no.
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

type OfEachPair<Using extends AnyRule, Left, Right, Present = Left & {}> = Left extends unknown
  ? Right extends unknown
    ? {
        generic: OfEither<Using, AsObject<Left, Using, Present>, Right> &
          OfBoth<Using, AsObject<Left, Using>, AsObject<Right, Using>>;
        [concrete: number]: ConcreteResult<Using, Left, Right>;
      }[CaseKey<Left | Right>]
    : never
  : never;

/** Any result of a `T` and a `Partial<T>` is a `Partial<T>`, unless a resolver makes other values. */
export type OfEither<Using extends AnyRule, Left, Right> = {
  [Key in keyof Left | keyof Right]?: ValueOfEither<Using, Left, Right, Key>;
};

export type ValueOfEither<Using extends AnyRule, Left, Right, Key> =
  | Left[Key & keyof Left]
  | ('right' extends Using['both' | 'right'] ? Right[Key & keyof Right] : never)
  | ResolvedBy<Using>;

/** `unionDefined` of a `T` and a `Partial<T>`, in either order, is a `MergeOf<T>`. */
type OfBoth<Using extends AnyRule, Left, Right, Skip = Using['rightSkip']> =
  Using extends UnionRule<unknown>
    ? IfAllStay<Left, Skip, MergeOf<Left, Right, Skip>> &
        IfAllStay<Right, Skip, MergeOf<Right, Left, undefined>>
    : unknown;

/** A required key that loses its `undefined` still reads the same, and one that loses `null` not. */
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
 * Every key of `Side`, which may also hold the values of `Other`. Only `arguments/merged.ts` asks
 * for this. The keys are tagged, so that it is no `T` and no other object type.
 */
type MergeOf<Side, Other, Skip, All extends keyof Side = keyof Side> = {
  [Key in All as MergedKey<Key>]: Side[Key] | Exclude<Other[Key & keyof Other], Skip>;
};

export type MergedKey<Key> = Key extends unknown ? Key & { merged: true } : never;

/** A union of `T` and `{ at: 1 }` is an `Omit<T, 'at'>`, and a pick of `'id'` a `Pick<T, 'id'>`. */
type OfLeft<Using extends AnyRule, Left, Right> =
  Using extends Rule<AnyRule['both'], 'left'>
    ? IfFits<Left, never, NewValues<Using, Right>, Untouched<Left, KeysOfAny<Objects<Right>>>>
    : [Using, MayBeAbsent<Right>] extends [PickRule, false]
      ? IfFits<Left, RequiredKeys<Right>, never, PickOf<[Left, RequiredKeys<Right>]>>
      : unknown;

type Untouched<Left, Key> = [Key] extends [never] ? Left : Omit<Left, Key & PropertyKey>;

/** The values that a rule can bring in. */
type NewValues<Using extends AnyRule, Right> = Right extends object
  ? Using['right'] extends 'none'
    ? never
    : Right[keyof Right] | ResolvedBy<Using>
  : never;

/** `Claim` if every member of the constraint is an object that has `Key` and room for `Value`. */
type IfFits<Left, Key, Value, Claim> = { true: Claim; false: unknown }[ResultOfConstraint<
  EachRoom<EagerConstraint<Left>, Key, Value>,
  Left
>];

type EachRoom<Member, Key, Value> = Member extends unknown ? Room<Member, Key, Value> : never;

/** `Omit` keeps an index signature as it is, so that must allow the new values. */
interface Room<in out Member, in out Key, in out Value> {
  result: [Member, Key] extends [object, keyof Member]
    ? [SignatureKeys<Member>] extends [never]
      ? 'true'
      : [Value] extends [Member[SignatureKeys<Member> & keyof Member]]
        ? 'true'
        : 'false'
    : 'false';
}
