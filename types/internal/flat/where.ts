/*
 * An object filtered by a type guard. `Keeps` is true if the values that pass stay.
 *
 * Each value becomes the part of it that stays, plus `Dropped` if the key can go. The presence rule
 * does the rest, with `Dropped` as a value that counts as absent. Without the `null`s,
 * `{ a: string | null }` becomes `{ a: string | Dropped }` and then `{ a?: string }`.
 */
import type { Anything } from '../compiler/anything.js';
import type { Indexable } from '../compiler/unchecked.js';
import type { ReadNow } from '../compiler/waiting.js';
import type { RequiredKeys, ValuesOfAny } from '../keys/keys.js';
import type { IsAny } from '../keys/operands.js';
import type { Combine } from './combine.js';
import type { Present } from './presence.js';
import type { UnionRule } from './rule.js';

export type Filtered<Keeps, Type, Guard> =
  ReadNow<ValuesOfAny<Type>, Type> extends unknown
    ? IsAny<Type> extends true
      ? Type
      : Combine<UnionRule<Dropped>, Marked<Keeps, Type, Guard>, {}>
    : never;

type Dropped = { 'keywise: dropped': true };

type Marked<Keeps, Member, Guard> = Member extends object
  ? MarkedValues<Keeps, Present<Member>, RequiredKeys<Member>, Guard, Required<Member>>
  : Member;

type MarkedValues<Keeps, Values extends Indexable, Sure, Guard, All> = {
  [Key in keyof All]: Verdict<Keeps, Values[Key], Guard> | (Key extends Sure ? never : Dropped);
};

type Verdict<Keeps, Value, Guard> = [Anything] extends [Value]
  ? (Keeps extends true ? Guard : Value) | Dropped
  : Value extends Guard
    ? Keeps extends true
      ? Value
      : Dropped
    : Keeps extends true
      ? Passing<Value, Guard> | Dropped
      : Value | ([Passing<Value, Guard>] extends [never] ? never : Dropped);

/**
 * The part of `Value` that passes the guard, where not all of it does: `''` for `string` and the
 * guard `''`. An object never passes a guard for a primitive.
 */
type Passing<Value, Guard> = Guard extends Value
  ? Guard
  : (Value extends object ? 1 : 0) extends (Guard extends object ? 1 : 0)
    ? Value & Guard
    : never;
