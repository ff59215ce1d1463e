import type { Anything } from '../compiler/anything.js';
import type { Indexable } from '../compiler/unchecked.js';
import type { ResolveNow } from '../compiler/deferral.js';
import type { RequiredKeys, ValuesOfAny } from '../keys/keys.js';
import type { IsAny } from '../keys/operands.js';
import type { Combine } from './combine.js';
import type { Present } from './rule/presence.js';
import type { UnionRule } from './rule/rule.js';

/**
 * @file An object filtered by a type guard on its values, for `IntersectionWhere` and
 * `DifferenceWhere`.
 *
 * 1. Each property type is narrowed to the part that stays, plus `Dropped` if the key may go.
 * 2. A union with `{}` that skips `Dropped` then removes those keys, or makes them optional.
 *
 * Filtering out `null`, `{ a: string | null }` becomes `{ a: string | Dropped }` and then
 * `{ a?: string }`.
 */

/**
 * `Type` with only the properties whose values are of the type `Guard`, or if `Keeps` is false,
 * with only the others. A key whose value may go either way is optional.
 *
 * @example Filtered<false, { a: string | null; b: null }, null> //:: { a?: string }
 */
export type Filtered<Keeps, Type, Guard> =
  ResolveNow<ValuesOfAny<Type>, Type> extends unknown
    ? IsAny<Type> extends true
      ? Type
      : [Keeps, Guard] extends [false, never]
        ? Combine<UnionRule, Type, {}>
        : Combine<UnionRule<Dropped>, WithVerdicts<Keeps, Type, Guard>, {}>
    : never;

/** A placeholder in a property type, which says that the filter may remove the key. */
type Dropped = { 'keywise: dropped': true };

/**
 * For each object in a union, narrows each property type to the part that the filter keeps, and
 * adds `Dropped` if the key may go. Values of the type `Guard` stay if `Keeps` is true, and else
 * the others do. Members that are not objects stay as they are.
 */
type WithVerdicts<Keeps, Member, Guard> = Member extends object
  ? Verdicts<Keeps, Present<Member>, RequiredKeys<Member>, Guard, Required<Member>>
  : Member;

/**
 * Narrows each property of `Values` to the part that the filter keeps: what is a `Guard` if `Keeps`
 * is true, and else the rest. `Dropped` is added where the key may go. `All` supplies the keys
 * without `?`, so an optional key, one that is not a `RequiredKey`, gets `Dropped` too.
 */
type Verdicts<Keeps, Values extends Indexable, RequiredKey, Guard, All> = {
  [Key in keyof All]:
    Verdict<Keeps, Values[Key], Guard> | (Key extends RequiredKey ? never : Dropped);
};

/**
 * The part of a property type that the filter keeps, plus `Dropped` if it may reject a value.
 * `Keeps` is whether values that pass `Guard` stay. The first branch is for `unknown` and `any`.
 */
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
 * guard `''`. It is `never` if no value can be of both types.
 */
type Passing<Value, Guard> = Guard extends Value
  ? Guard
  : SortOf<Value> extends SortOf<Guard>
    ? Value & Guard
    : true extends Describes<Value, Guard> | Describes<Guard, Value> | IsAnyObject<Guard, Value>
      ? Value & Guard
      : never;

/**
 * A type's broad category. A value is taken to belong to only one, as the compiler assumes when it
 * narrows by `typeof`.
 */
// prettier-ignore
type SortOf<Type> =
    Type extends { [Symbol.hasInstance]: unknown } ? 'function'
  : Type extends readonly unknown[]            ? 'array'
  : Type extends Date                          ? 'date'
  : Type extends ReadonlyMap<unknown, unknown> ? 'map'
  : Type extends ReadonlySet<unknown>          ? 'set'
  : Type extends object                        ? 'object'
  :                                              'primitive';

/**
 * Whether a value of the type `BuiltIn` may also be of the plain object type `Type`, because it has
 * all the keys of `Type`. So an array may be an `ArrayLike<string>`, which is no array type.
 */
type Describes<Type, BuiltIn> = [SortOf<Type>, keyof Type, BuiltIn] extends [
  'object',
  keyof BuiltIn,
  object,
]
  ? true
  : false;

/**
 * Whether `Guard` has a `string` index signature and `Value` is an object. A guard such as
 * `value is Record<string, unknown>` may let any object pass.
 */
type IsAnyObject<Guard, Value> = [string, Value] extends [keyof Guard, object] ? true : false;
