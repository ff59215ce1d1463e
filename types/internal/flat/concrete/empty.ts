/*
 * Where two sides' values meet, an empty literal vanishes into a type that it fits, as in a spread.
 * Else nothing could be pushed to a `string[] | never[]`, nor read from a `{ top?: 1 } | {}`.
 */
import type { Lookup } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { IsDeferred } from '../../compiler/deferral.js';
import type { Primitive } from '../../keys/kinds.js';

export type Absorbed<Value, When, Empty = EmptyIn<Value>> =
  IsInhabited<Empty, When> extends true
    ? IsDeferred<[Empty] extends [never] ? 0 : 1, When> extends true
      ? Value
      : NotEmpty<Value> | Exclude<Empty, NotEmpty<Value>>
    : Value;

/** One test spares a union of primitives, such as a CSS property's, a test of each literal. */
type EmptyIn<Value> = [Value] extends [Primitive] ? never : EmptyAmong<Value>;

type NotEmpty<Member> = Member extends unknown
  ? [EmptyAmong<Member>] extends [never]
    ? Member
    : never
  : never;

/** `{}` and `never[]`. Of the types without keys, only the first takes a string. */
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
