/* What is known of a flat result while an operand is a type parameter. */
import type { Unchecked } from '../compiler/unchecked.js';
import type { RequiredKeys, SignatureKeys, Spellings } from '../keys/keys.js';
import type { MayBeAbsent, Objects } from '../keys/operands.js';
import type { ConcreteResult } from './paths.js';
import type { AnyRule, PickRule, Rule, UnionRule } from './rule.js';

/**
 * What is known for each member of a type parameter's constraint. The compiler also tries this on
 * the type parameter itself, and there `known` keeps it from exploring every path.
 */
export type OnConstraints<Using extends AnyRule, Left, Right> = Left extends unknown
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

/** What a result is assignable to in terms of a generic `Left` itself, such as `Omit<T, 'id'>`. */
type KnownOfGeneric<Using extends AnyRule, Left, Right> = FromLeft<Using, Left, Right> &
  FromRight<Using, Right> &
  FromBoth<Using, Left, Right> &
  FromEither<Using, Left, Right>;

/**
 * What is true of any result: a key may be there, with a value of either side or a resolved one.
 */
export type FromEither<Using extends AnyRule, Left, Right> = {
  [Key in keyof Left | keyof Right]?: ValueOfEither<Using, Left, Right, Key>;
} & (string extends keyof Left
  ? Record<string, ValueOfEither<Using, Left, Right, PropertyKey>>
  : unknown);

type ValueOfEither<Using extends AnyRule, Left, Right, Key> =
  | Left[Key & keyof Left]
  | ('right' extends Using['both' | 'right'] ? Right[Key & keyof Right] : never)
  | ResolvedBy<Using>;

type ResolvedBy<Using extends AnyRule> = 'resolved' extends Using['both']
  ? Using['resolved']
  : never;

type FromLeft<Using extends AnyRule, Left, Right> = Using extends KeepsLeftOnly
  ? IfConstraintFits<
      Left,
      never,
      NewValues<Using, Right>,
      Untouched<Left, KeysOfAny<Objects<Right>>>
    >
  : [Using, MayBeAbsent<Right>] extends [PickRule, false]
    ? PickOfGeneric<[Left, RequiredKeys<Right>]>
    : unknown;

/** In a union, the keys that the right is sure of. */
type FromRight<Using extends AnyRule, Right> = Using extends UnionRule
  ? Right extends object
    ? {
        -readonly [Key in keyof Right as Key extends RequiredKeys<Right> ? Key : never]: Right[Key];
      }
    : unknown
  : unknown;

/** A union has every key of each side, with the value of either. */
type FromBoth<Using extends AnyRule, Left, Right> =
  Using extends UnionRule<unknown>
    ? KeyByKey<Left, Right, Using['rightSkip']> & KeyByKey<Right, Left, undefined>
    : unknown;

/**
 * The keys of `Side`, which may also hold the values of `Other`. Without the `as`, the compiler
 * would take the union of two `T`s for a `T`, which it is not if the members of a union mix.
 */
type KeyByKey<Side, Other = {}, Skip = never, All extends keyof Side = keyof Side> = {
  [Key in All as Key]: Side[Key] | Exclude<Other[Key & keyof Other], Skip>;
};

type KeepsLeftOnly = Rule<AnyRule['both'], 'left'>;

type KeysOfAny<Member> = Member extends unknown ? Spellings<keyof Member> : never;

type Untouched<Left, Key> = [Key] extends [never] ? Left : Omit<Left, Key & PropertyKey>;

type PickOfGeneric<Given extends Unchecked> = IfConstraintFits<
  Given[0],
  Given[1],
  never,
  Pick<Given[0], Given[1]>
>;

/** The values that a rule can bring in. */
type NewValues<Using extends AnyRule, Right> = Right extends object
  ? Using['right'] extends 'none'
    ? never
    : Right[keyof Right] | ResolvedBy<Using>
  : never;

/**
 * `Claim` if every member of the constraint is an object that has `Key` and has room for `Value`.
 */
type IfConstraintFits<Left, Key, Value, Claim> = {
  true: Claim;
  false: unknown;
}[Left extends object ? `${HasRoom<Left, Key, Value>}` : 'false'];

/** `Omit` keeps an index signature as it is, so that must allow the new values. */
type HasRoom<Member, Key, Value> = [Key] extends [keyof Member]
  ? [SignatureKeys<Member>] extends [never]
    ? true
    : [Value] extends [Member[SignatureKeys<Member> & keyof Member]]
      ? true
      : false
  : false;
