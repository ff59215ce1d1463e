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
 * A contextual type under which no literal widens. One literal type of a kind is enough: with `0`
 * here, `5` stays `5`. The template literal does that for strings, and unlike `''` it is not
 * offered as a completion.
 */
type LiteralValue =
  LiteralTree | LiteralList | `${string & {}}` | 0 | boolean | 0n | typeof Symbol.iterator;

/**
 * The contextual type of changes to the object type `Branch`. It gives the argument of `replace` or
 * `ifPresent` the type of its key, so that `event` is typed in
 * `{ onClick: replace((event) => …) }`.
 *
 * The compiler checks that inner call only once, before it has inferred `Branch`. At that time it
 * can still look a key up in a mapped type, so this is one. The second member is for computed keys.
 *
 * @example ({ a: Replace<1> } extends ChangeContext<{ a: 1 }> ? true : false) //:: true
 */
export type ChangeContext<Branch> =
  | { [Key in keyof Branch]?: ChangeOfValue<LookupInEach<Branch, Key>> }
  | { [key: string]: ChangeOfValue<AnyEntry<Branch>> };

/**
 * The contextual type of nested changes to `Branch` in `deepPatch` and `deepUpdate`. `Inferred` is
 * a type parameter of the call, generic during inference and `true` afterwards.
 *
 * During inference each key offers only the next `DeepContext`. If it offered new values and
 * markers too, the compiler's work would triple with each level of the argument.
 *
 * @example ({ a: Replace<1> } extends DeepContext<{ a: 1 }, true> ? true : false) //:: true
 */
export type DeepContext<Branch, Inferred> = {
  [Key in keyof Branch | string]?: ValueCases<Branch, Key, Inferred>[CaseKey<Inferred>];
};

/**
 * The contextual type of the change under `Key` of `Branch`. `generic` applies during inference,
 * while the call's type parameter `Inferred` is unresolved. It only leads one level down, and types
 * `this` in a method as `any`, as the object to change is not known yet.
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
 * changes. Without `LiteralValue`, TypeScript 5.4 would widen the `'a'` of `replace('a')`.
 */
type ChangeOfValue<Value> =
  | Value
  | Replace<Value | LiteralValue>
  | IfPresent<ChangeContext<BranchesIn<Value>> | LiteralTree>
  | ChangeContext<BranchesIn<Value>>;

/**
 * `Value` without arrays, `null` and `undefined`: the members that give nested changes their
 * contextual type. Mapping over an array type that contains itself would never end.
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
