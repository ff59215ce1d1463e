import type { Unassignable } from '../arguments/expected.js';
import type { IsSingle } from '../compiler/unions.js';
import type { AreNamed, ValuesOfAny } from '../keys/keys.js';
import type { KindOf, ObjectLiteral, RightMembers } from '../keys/kinds.js';
import type { Absent } from '../keys/operands.js';

/**
 * @file Hints: types that no value is assignable to, in a union with a parameter's own type. They
 * accept nothing more, but the editor completes keys from them, and finds a key's declaration to
 * rename.
 */

/**
 * Lets the editor complete and rename the keys of `Base` in the changes of `patch`, and accepts no
 * value. It is `never` for wrong changes, whose message it would spoil. `Changes` has then fallen
 * back to its constraint, which is no object literal type, or has `null | undefined` from
 * `Unhinted`.
 *
 * @example PatchHint<{ a: 1 }, { a: 1 }> //:: { a: 1 } & Unassignable
 */
export type PatchHint<Base, Changes> = {
  generic: never;
  [concrete: number]: Base & Unassignable;
}[null | undefined extends Changes
  ? 'generic'
  : Changes extends ObjectLiteral | Absent
    ? never
    : 'generic'];

/**
 * `Demand`, the type that rejects wrong changes, with `null | undefined` added if it looks like an
 * object literal. `PatchHint` tells it from valid changes by that, and turns itself off. The
 * compiler leaves those two out of a message where they stand beside one other type.
 *
 * @example Unhinted<{ a: 1 }> //:: { a: 1 } | null | undefined
 */
export type Unhinted<Demand> = [Demand] extends [ObjectLiteral]
  ? Demand | null | undefined
  : Demand;

/**
 * Lets the editor complete and rename keys in the argument of `replace` or `ifPresent`, and accepts
 * no value. `Expected` is the type that the marker's place allows for that argument.
 *
 * @example MarkerHint<{ a: 1 } | null> //:: { a: 1 } & Unassignable
 */
export type MarkerHint<Expected> = Expected extends infer Shape extends object
  ? Shape & Unassignable
  : never;

/**
 * Lets the editor complete the keys of `Branch` in a wrong object literal `Value`, and accepts no
 * value. It stands beside the error message, a string type, whose methods would be offered
 * otherwise. If `Value` has a computed key, it is needed only where a plain object is among the
 * values.
 *
 * @example BranchHint<{ a: 1 }, { a: 2 }>['a'] //:: 1 | 2
 */
export type BranchHint<Branch, Value> = [KindOf<Value>, IsSingle<Value>] extends ['plain', true]
  ? AreNamed<keyof Value> extends true
    ? MemberHint<Branch, Value, IsSingle<Branch>>
    : [RightMembers<ValuesOfAny<Value>, true>] extends [never]
      ? never
      : Branch & Unassignable
  : never;

/**
 * The editor's hint for each member of a union that the literal `Value` may be meant for: those
 * whose `Partial` it is assignable to. `IsOnly` is `true` for a type that is no union, which always
 * has one.
 */
type MemberHint<Member, Value, IsOnly> = Member extends unknown
  ? Value extends Partial<Member>
    ? Member & Unassignable
    : IsOnly extends true
      ? WithGiven<Member, Value> & Unassignable
      : never
  : never;

/**
 * `Branch`, with each property widened by what `Value` has there. Otherwise the compiler would
 * report one of the given values in place of keywise's message.
 */
type WithGiven<Branch, Value> = {
  [Key in keyof Branch]: Branch[Key] | Value[Key & keyof Value];
} & {};
