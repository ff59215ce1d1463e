/*
 * An object filtered by a type guard. `Keeps` is true if the values that pass stay.
 *
 * Each value becomes the part of it that stays, plus `Dropped` if the key can go. The presence rule
 * does the rest, with `Dropped` as a value that counts as absent. Without the `null`s,
 * `{ a: string | null }` becomes `{ a: string | Dropped }` and then `{ a?: string }`.
 */
import type { Anything } from '../compiler/anything.js';
import type { Indexable } from '../compiler/unchecked.js';
import type { ResolveNow } from '../compiler/deferral.js';
import type { RequiredKeys, ValuesOfAny } from '../keys/keys.js';
import type { IsAny } from '../keys/operands.js';
import type { Combine } from './combine.js';
import type { Present } from './rule/presence.js';
import type { UnionRule } from './rule/rule.js';

export type Filtered<Keeps, Type, Guard> =
  ResolveNow<ValuesOfAny<Type>, Type> extends unknown
    ? IsAny<Type> extends true
      ? Type
      : [Keeps, Guard] extends [false, never]
        ? Combine<UnionRule, Type, {}>
        : Combine<UnionRule<Dropped>, WithVerdicts<Keeps, Type, Guard>, {}>
    : never;

type Dropped = { 'keywise: dropped': true };

type WithVerdicts<Keeps, Member, Guard> = Member extends object
  ? Verdicts<Keeps, Present<Member>, RequiredKeys<Member>, Guard, Required<Member>>
  : Member;

type Verdicts<Keeps, Values extends Indexable, RequiredKey, Guard, All> = {
  [Key in keyof All]:
    Verdict<Keeps, Values[Key], Guard> | (Key extends RequiredKey ? never : Dropped);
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
 * guard `''`.
 */
type Passing<Value, Guard> = Guard extends Value
  ? Guard
  : SortOf<Value> extends SortOf<Guard>
    ? Value & Guard
    : true extends Describes<Value, Guard> | Describes<Guard, Value> | IsAnyObject<Guard, Value>
      ? Value & Guard
      : never;

/** No value is of two sorts, as the compiler assumes when it narrows by `typeof`. */
// prettier-ignore
type SortOf<Type> =
    Type extends { [Symbol.hasInstance]: unknown } ? 'function'
  : Type extends readonly unknown[]            ? 'array'
  : Type extends Date                          ? 'date'
  : Type extends ReadonlyMap<unknown, unknown> ? 'map'
  : Type extends ReadonlySet<unknown>          ? 'set'
  : Type extends object                        ? 'object'
  :                                              'primitive';

/** An object type such as `ArrayLike<string>` may stand for a built-in that has all its keys. */
type Describes<Type, BuiltIn> = [SortOf<Type>, keyof Type, BuiltIn] extends [
  'object',
  keyof BuiltIn,
  object,
]
  ? true
  : false;

/** A guard for a dictionary, as of `isRecord`, may let any object pass. */
type IsAnyObject<Guard, Value> = [string, Value] extends [keyof Guard, object] ? true : false;
