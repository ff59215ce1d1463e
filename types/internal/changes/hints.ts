import type { Unfit } from '../arguments/expected.js';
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
 * value. For wrong changes it is `never`, so as not to clutter their error. The compiler has then
 * replaced `Changes` by its constraint, which shows in that it is no object literal type, or
 * includes `null | undefined`.
 *
 * @example PatchHint<{ a: 1 }, { a: 1 }> //:: { a: 1 } & Unfit
 */
export type PatchHint<Base, Changes> = {
  generic: never;
  [concrete: number]: Base & Unfit;
}[null | undefined extends Changes
  ? 'generic'
  : Changes extends ObjectLiteral | Absent
    ? never
    : 'generic'];

/**
 * `Demand`, the type that rejects wrong changes, with `null | undefined` added if it is an object
 * literal type. That signals the error to `PatchHint`, the type for editor completions, which then
 * stays out of the message. The compiler does not print the two beside a single other type.
 *
 * @example Unhinted<{ a: 1 }> //:: { a: 1 } | null | undefined
 */
export type Unhinted<Demand> = [Demand] extends [ObjectLiteral]
  ? Demand | null | undefined
  : Demand;

/**
 * Lets the editor complete and rename keys in the argument of `replace` or `ifPresent`, and accepts
 * no value. `Expected` is the type that the argument should have under the key being changed.
 *
 * @example MarkerHint<{ a: 1 } | null> //:: { a: 1 } & Unfit
 */
export type MarkerHint<Expected> = Expected extends infer Shape extends object
  ? Shape & Unfit
  : never;

/**
 * Lets the editor complete the keys of `Branch` in a wrong object literal `Value`, and accepts no
 * value. It is put in a union with the error message, a string type, for which alone the editor
 * would offer string methods. It is `never` if `Value` has a computed key and no nested object.
 *
 * @example BranchHint<{ a: 1 }, { a: 2 }>['a'] //:: 1 | 2
 */
export type BranchHint<Branch, Value> = [KindOf<Value>, IsSingle<Value>] extends ['plain', true]
  ? AreNamed<keyof Value> extends true
    ? MemberHint<Branch, Value, IsSingle<Branch>>
    : [RightMembers<ValuesOfAny<Value>, true>] extends [never]
      ? never
      : Branch & Unfit
  : never;

/**
 * A type for editor completions, which accepts no value, from each `Member` of a union that the
 * literal `Value` may be meant for: `Value` is assignable to its `Partial`. `IsOnly` is `true` if
 * `Member` is not from a union, and it is then offered even if `Value` does not match.
 */
type MemberHint<Member, Value, IsOnly> = Member extends unknown
  ? Value extends Partial<Member>
    ? Member & Unfit
    : IsOnly extends true
      ? WithGiven<Member, Value> & Unfit
      : never
  : never;

/**
 * `Branch`, with each property widened by what the given object `Value` has there. In a type that
 * is only for completions, this keeps the compiler from reporting a mismatch of one property in
 * place of keywise's own error message.
 */
type WithGiven<Branch, Value> = {
  [Key in keyof Branch]: Branch[Key] | Value[Key & keyof Value];
} & {};
