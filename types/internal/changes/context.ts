/* The context in which changes are read while a call's type arguments are being inferred. */
import type { CaseKey } from '../compiler/deferral.js';
import type { LookupInEach, Unchecked } from '../compiler/unchecked.js';
import type { IfPresent, Replace } from './markers.js';

/**
 * Any value. As a constraint it keeps `'a'` from widening to `string` and `[1, 2]` to an array, at
 * every depth.
 */
export type Literal = LiteralValue | {} | null | undefined;

interface LiteralTree {
  [key: PropertyKey]: LiteralValue;
}

type LiteralList = [] | LiteralValue[];

/**
 * One literal type in a context keeps every literal of its kind. The pattern does that for strings,
 * and unlike `''` it is not offered as a completion.
 */
type LiteralValue =
  LiteralTree | LiteralList | `${string & {}}` | 0 | boolean | 0n | typeof Symbol.iterator;

/**
 * The compiler checks a call inside an argument once, before it knows the base. It does follow a
 * mapped type of a type parameter key by key, and so a marker's argument gets its key's type.
 */
export type ChangeContext<Branch> =
  | { [Key in keyof Branch]?: ChangeOfValue<LookupInEach<Branch, Key>> }
  | { [key: string]: ChangeOfValue<AnyEntry<Branch>> };

/**
 * The same for the deep functions, where the compiler follows the literal down before it fills the
 * base in. Each level would triple the types that it follows, so all but one wait for `Inferred`.
 */
export type DeepContext<Branch, Inferred> = {
  [Key in keyof Branch | string]?: ValueCases<Branch, Key, Inferred>[CaseKey<Inferred>];
};

/** A method's `this` is not known before the base is. */
interface ValueCases<in out Branch, in out Key, in out Inferred> {
  generic: ThisType<Unchecked> | DeepContext<BranchCases<Branch, Key>[CaseKey<Inferred>], Inferred>;
  [concrete: number]: ChangeOfValue<LookupInEach<Branch, Key> | AnyEntry<Branch>>;
}

interface BranchCases<in out Branch, in out Key> {
  generic: {};
  [concrete: number]: BranchesIn<LookupInEach<Branch, Key> | AnyEntry<Branch>>;
}

/** TypeScript 5.4 keeps no literal by `Value` alone. */
type ChangeOfValue<Value> =
  | Value
  | Replace<Value | LiteralValue>
  | IfPresent<ChangeContext<BranchesIn<Value>> | LiteralTree>
  | ChangeContext<BranchesIn<Value>>;

/** A mapped type would never end on an array that holds itself. */
type BranchesIn<Value> = Exclude<Value, readonly unknown[] | null | undefined>;

/** What a computed key holds in a dictionary, or in a record whose keys all take the same. */
type AnyEntry<Member> = Member extends unknown
  ? Record<keyof Member, Required<Member>[keyof Member]> extends Member
    ? Member[keyof Member]
    : never
  : never;
