import type { CaseKey } from '../compiler/deferral.js';
import type { LookupInEach, Unchecked } from '../compiler/unchecked.js';
import type { IfPresent, Replace } from './markers.js';

/**
 * @file The contextual types of changes while a call's type arguments are being inferred. They keep
 * literals from widening and type the parameters of callbacks. They reject nothing.
 */

/**
 * A constraint that accepts any value and keeps its literal types, at every depth: `'a'` does not
 * widen to `string`, nor `[1, 2]` to an array.
 *
 * @example (Date | null extends Literal ? true : false) //:: true
 */
export type Literal = LiteralValue | {} | null | undefined;

interface LiteralTree {
  [key: PropertyKey]: LiteralValue;
}

type LiteralList = [] | LiteralValue[];

/**
 * A contextual type under which no literal widens: one literal type of a kind keeps all of that
 * kind. The template literal does so for strings, and unlike `''` it is not offered as a
 * completion.
 */
type LiteralValue =
  LiteralTree | LiteralList | `${string & {}}` | 0 | boolean | 0n | typeof Symbol.iterator;

/**
 * The contextual type of changes to the object type `Branch`. It gives the argument of a marker the
 * type of its key, as in `{ onClick: replace((event) => …) }`.
 *
 * The compiler checks such an inner call once, before it has inferred the base. It does look keys
 * up in a mapped type of a type parameter then, so this is one. The second member is for computed
 * keys.
 *
 * @example ({ a: Replace<1> } extends ChangeContext<{ a: 1 }> ? true : false) //:: true
 */
export type ChangeContext<Branch> =
  | { [Key in keyof Branch]?: ChangeOfValue<LookupInEach<Branch, Key>> }
  | { [key: string]: ChangeOfValue<AnyEntry<Branch>> };

/**
 * `ChangeContext` for the deep functions: the contextual type of nested changes to `Branch`.
 * `Inferred` is a type parameter of the call, generic during inference and `true` afterwards.
 *
 * The compiler follows the argument down before it fills the base in. Each level would triple the
 * types that it follows, so all but the nested `DeepContext` are deferred on `Inferred`.
 *
 * @example ({ a: Replace<1> } extends DeepContext<{ a: 1 }, true> ? true : false) //:: true
 */
export type DeepContext<Branch, Inferred> = {
  [Key in keyof Branch | string]?: ValueCases<Branch, Key, Inferred>[CaseKey<Inferred>];
};

/**
 * The contextual type of the change under `Key` of `Branch`. While `Inferred` is generic it only
 * leads one level down, and makes a method's `this` `any`, as the base is not known yet.
 */
interface ValueCases<in out Branch, in out Key, in out Inferred> {
  generic: ThisType<Unchecked> | DeepContext<BranchCases<Branch, Key>[CaseKey<Inferred>], Inferred>;
  [concrete: number]: ChangeOfValue<LookupInEach<Branch, Key> | AnyEntry<Branch>>;
}

/**
 * The type under `Key` of `Branch`, without arrays, `null` and `undefined`; `{}` during inference.
 */
interface BranchCases<in out Branch, in out Key> {
  generic: {};
  [concrete: number]: BranchesIn<LookupInEach<Branch, Key> | AnyEntry<Branch>>;
}

/**
 * The contextual type of a change to a property of type `Value`: a new value, a marker or nested
 * changes. `LiteralValue` is added because TypeScript 5.4 keeps no literal by `Value` alone.
 */
type ChangeOfValue<Value> =
  | Value
  | Replace<Value | LiteralValue>
  | IfPresent<ChangeContext<BranchesIn<Value>> | LiteralTree>
  | ChangeContext<BranchesIn<Value>>;

/**
 * `Value` without arrays, `null` and `undefined`: the members that nested changes are typed by. A
 * mapped type would never end on an array type that contains itself.
 */
type BranchesIn<Value> = Exclude<Value, readonly unknown[] | null | undefined>;

/**
 * The type under a computed key: the value type of a dictionary, or of an object whose properties
 * all have one type. For any other object it is `never`.
 */
type AnyEntry<Member> = Member extends unknown
  ? Record<keyof Member, Required<Member>[keyof Member]> extends Member
    ? Member[keyof Member]
    : never
  : never;
