import type { Unchecked } from '../compiler/unchecked.js';
import type { RequiredKeys, SignatureKeys, Spellings } from '../keys/keys.js';
import type { MayBeAbsent, Objects } from '../keys/operands.js';
import type { AnyRule, PickRule, Rule } from './rule.js';

/**
 * What a result is assignable to in terms of a generic `Left` itself, such as `Omit<T, 'id'>`.
 * It is `unknown` for a concrete one, so the keys that users read come from the constraint alone.
 */
export type KnownOfGeneric<Using extends AnyRule, Left, Right> = {
  known: Using extends KeepsLeftOnly
    ? IfConstraintFits<
        Left,
        never,
        NewValues<Using, Right>,
        Untouched<Left, KeysOfAny<Objects<Right>>>
      >
    : [Using, MayBeAbsent<Right>] extends [PickRule, false]
      ? PickOfGeneric<[Left, keyof Right & RequiredKeys<Right>]>
      : unknown;
  [concrete: number]: unknown;
}[Left extends unknown ? never : 'known'];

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
    : Right[keyof Right] | ('resolved' extends Using['both'] ? Using['resolved'] : never)
  : never;

/** `Claim` if every member of the constraint is an object that has `Key` and has room for `Value`. */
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
