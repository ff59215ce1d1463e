import type { Lookup } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { IsDeferred } from '../../compiler/deferral.js';
import type { Primitive } from '../../keys/kinds.js';

/**
 * @file Drops the types of the literals `[]` and `{}` from a union of both operands' values, as a
 * spread does. Otherwise nothing could be pushed to a `string[] | never[]`, nor read from a
 * `{ top?: 1 } | {}`.
 */

/**
 * The union `Value` without `never[]` or `{}`, where that is assignable to another member. A
 * generic `Value` stays as it is. `When` only delays the test: pass any type parameter that is
 * concrete in users' code, or the compiler would decide once, where the caller is declared.
 *
 * @example Absorbed<string[] | never[], 0> //:: string[]
 */
export type Absorbed<Value, When, Empty = EmptyIn<Value>> =
  IsInhabited<Empty, When> extends true
    ? IsDeferred<[Empty] extends [never] ? 0 : 1, When> extends true
      ? Value
      : NotEmpty<Value> | Exclude<Empty, NotEmpty<Value>>
    : Value;

/**
 * The members of `Value` that are `{}` or `never[]`. A large union of primitives, such as a CSS
 * property's, is ruled out in one test instead of literal by literal.
 */
type EmptyIn<Value> = [Value] extends [Primitive] ? never : EmptyAmong<Value>;

/** The members of a union other than `{}` and `never[]`. */
type NotEmpty<Member> = Member extends unknown
  ? [EmptyAmong<Member>] extends [never]
    ? Member
    : never
  : never;

/**
 * The members of a union that are `{}` or `never[]`. Of the types without keys, only `{}` accepts a
 * string. An array is recognised by its `Symbol.unscopables`.
 */
type EmptyAmong<Member> = Member extends unknown
  ? keyof Member extends never
    ? string extends Member
      ? Member
      : never
    : typeof Symbol.unscopables extends keyof Member
      ? IsInhabited<Lookup<[Member & {}, number]>, keyof Member> extends true
        ? never
        : Member
      : never
  : never;
