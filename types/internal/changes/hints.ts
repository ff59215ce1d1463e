/*
 * Types that no value fits, which stand beside a parameter's own. The editor completes keys from
 * them, and finds a key's declaration for a rename.
 */
import type { Unassignable } from '../arguments/expected.js';
import type { IsSingle } from '../compiler/unions.js';
import type { AreNamed, ValuesOfAny } from '../keys/keys.js';
import type { KindOf, ObjectLiteral, RightMembers } from '../keys/kinds.js';
import type { Absent } from '../keys/operands.js';

/**
 * For `patch`, unless its changes are wrong, where a hint would spoil the message. Those have become
 * their constraint, which is `Unhinted`.
 */
export type PatchHint<Base, Changes> = {
  generic: never;
  [concrete: number]: Base & Unassignable;
}[null | undefined extends Changes
  ? 'generic'
  : Changes extends ObjectLiteral | Absent
    ? never
    : 'generic'];

/** Tells a demand from a literal. Messages leave out `null` and `undefined` beside one other type. */
export type Unhinted<Demand> = [Demand] extends [ObjectLiteral]
  ? Demand | null | undefined
  : Demand;

/** For the argument of a marker. `Expected` is what the place of the marker allows there. */
export type MarkerHint<Expected> = Expected extends infer Shape extends object
  ? Shape & Unassignable
  : never;

/**
 * Beside the sentence for a wrong literal, which else would offer the methods of a string. Under a
 * computed key only an object needs it.
 */
export type BranchHint<Branch, Value> = [KindOf<Value>, IsSingle<Value>] extends ['plain', true]
  ? AreNamed<keyof Value> extends true
    ? MemberHint<Branch, Value, IsSingle<Branch>>
    : [RightMembers<ValuesOfAny<Value>, true>] extends [never]
      ? never
      : Branch & Unassignable
  : never;

/** Of a union, only the members that the value may be meant for. */
type MemberHint<Member, Value, IsOnly> = Member extends unknown
  ? Value extends Partial<Member>
    ? Member & Unassignable
    : IsOnly extends true
      ? WithGiven<Member, Value> & Unassignable
      : never
  : never;

/** The given values fit this, or the compiler would report one of them in place of the sentence. */
type WithGiven<Branch, Value> = {
  [Key in keyof Branch]: Branch[Key] | Value[Key & keyof Value];
} & {};
