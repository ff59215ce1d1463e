import type { IsInhabited } from '../compiler/unions.js';

/**
 * @file What an operand is: an object whose keys a function takes, or a falsy value, which is
 * called absent and counts as an empty object.
 *
 * The tests here ask about `keyof` an operand first. To test the operand itself, the compiler walks
 * every type that it was built from, and a long chain of merges is too deep for that.
 */

/** The falsy values, which count as an empty object where an operand is expected. */
export type Absent = undefined | null | false | 0 | 0n | '';

/**
 * What the types add to a union to say that an operand may be absent. It is `false`, because
 * without `strictNullChecks` a union drops `undefined`.
 */
export type NoOperand = false;

/**
 * An object whose content is its properties: no array, collection, promise, date or function.
 *
 * @example (Date extends Keyed ? true : false) //:: false
 */
export type Keyed = object & NoBuiltIn;

/**
 * A constraint that rejects iterables, promises, dates and functions. Each has one of these
 * symbols, with a value that is not assignable to the sentence, which then shows in the error.
 *
 * @example (string[] extends NoBuiltIn ? true : false) //:: false
 */
export type NoBuiltIn = {
  [Symbol.iterator]?: 'keywise: not a list or Map; use Object.fromEntries, unionAll or keywise/map';
  [Symbol.toStringTag]?: 'keywise: not a Promise or another built-in; await it or wrap it';
  [Symbol.toPrimitive]?: 'keywise: not a Date; wrap it in an object';
  [Symbol.hasInstance]?: 'keywise: not a function; call it or wrap it';
};

/**
 * The objects that `update` writes into: those of `Keyed`, and iterable instances such as
 * `element.style`. A collection is rejected, and is recognised by `has` beside `size` or `append`.
 *
 * @example (Map<string, 1> extends UpdateTarget ? true : false) //:: false
 */
export type UpdateTarget =
  Keyed | (IterableInstance & ({ size?: never; append?: never } | { has?: never }));

/** A function or a class, recognised by its members. `update` accepts one as its target too. */
export type Invocable = { [Symbol.hasInstance]: unknown; call: unknown };

/** An iterable object that is no array, and has none of the other symbols of `NoBuiltIn`. */
type IterableInstance = object &
  Omit<NoBuiltIn, typeof Symbol.iterator> & {
    [Symbol.iterator]: unknown;
    [Symbol.unscopables]?: 'keywise: not an array; use splice, or wrap it in an object';
  };

/** The keys of strings, numbers and bigints, such as `'length'` and `'toFixed'`. */
export type PrimitiveKey = keyof '' | keyof 0 | keyof 0n;

/**
 * The keys of all primitives. If `keyof` an operand is not within these, no member is a primitive,
 * which is a cheap test that it is never absent. The types count every primitive as absent.
 */
type AbsentKey = PrimitiveKey | keyof symbol;

/**
 * An operand without its falsy members, or `{}` if it has no others. An array becomes an object
 * type with the same keys.
 *
 * @example Objects<{ a: 1 } | undefined> //:: { a: 1 }
 */
export type Objects<Operand> = keyof Operand extends AbsentKey
  ? false extends IsAbsent<Operand>
    ? WithoutAbsent<Operand>
    : {}
  : WithoutArrays<Operand>;

/**
 * `Member` if it can be an object, and else `Else`. It takes one member of a union, and answers at
 * once even if that is a type parameter. `When` only delays the answer until the calling type is
 * used.
 *
 * @example [AsObject<{ a: 1 }, 0>, AsObject<false, 0>] //:: [{ a: 1 }, {}]
 */
export type AsObject<Member, When, Else = {}> =
  IsInhabited<Member & object, When> extends true ? Member : Else;

/**
 * Turns each array of a union into an object type with the same keys, since a homomorphic mapped
 * type would make an array of it again. Arrays are recognised by `Symbol.unscopables`; an object
 * that has this key only through a `symbol` index signature stays as it is.
 */
type WithoutArrays<Member> = Member extends unknown
  ? typeof Symbol.unscopables extends keyof Member
    ? symbol extends keyof Member
      ? Member
      : { [Key in keyof Member as Key]: Member[Key] }
    : Member
  : never;

type WithoutAbsent<Member> = Member extends unknown
  ? IsAbsent<Member> extends true
    ? never
    : Member
  : never;

/**
 * Whether some member of an operand is falsy. Any primitive counts as falsy.
 *
 * @example MayBeAbsent<{ a: 1 } | undefined> //:: true
 */
export type MayBeAbsent<Operand> = keyof Operand extends AbsentKey
  ? true extends IsAbsent<Operand>
    ? true
    : false
  : false;

/** For each member of a union, whether it is a primitive, `null` or `undefined`. */
type IsAbsent<Member> = Member extends unknown
  ? keyof Member extends AbsentKey
    ? IsNeverByKeys<Member & object & {}>
    : false
  : never;

/**
 * Detects `never`, whose `keyof` is every key. A primitive intersected with `object` is `never`.
 */
type IsNeverByKeys<Type> = string extends keyof Type ? true : false;

/**
 * Whether `Operand` is `any`. The test of `keyof` comes first, and spares most operands the second,
 * for which the compiler would walk every type that they were built from.
 */
export type IsAny<Operand> = PropertyKey extends keyof Operand
  ? 0 extends 1 & Operand
    ? true
    : false
  : false;
