import type { IsInhabited } from '../compiler/unions.js';

/** The values that stand for an empty object: the falsy ones. */
export type Absent = undefined | null | false | 0 | 0n | '';

/** The absent operand that the types write, as without `strictNullChecks` a union drops `undefined`. */
export type NoOperand = false;

/** An object whose content is its keys. */
export type Keyed = object & NoBuiltIn;

/** The built-ins each carry one of these symbols. The sentence shows in the compiler's message. */
export type NoBuiltIn = {
  [Symbol.iterator]?: 'keywise: not a list or Map; use Object.fromEntries, unionAll or keywise/map';
  [Symbol.toStringTag]?: 'keywise: not a Promise or another built-in; await it or wrap it';
  [Symbol.toPrimitive]?: 'keywise: not a Date; wrap it in an object';
  [Symbol.hasInstance]?: 'keywise: not a function; call it or wrap it';
};

/**
 * What `update` writes into: also an iterable instance such as `element.style`, but no collection.
 */
export type UpdateTarget =
  Keyed | (IterableInstance & ({ size?: never; append?: never } | { has?: never }));

/** A function or a class, which `update` writes into too. */
export type Invocable = { [Symbol.hasInstance]: unknown; call: unknown };

type IterableInstance = object &
  Omit<NoBuiltIn, typeof Symbol.iterator> & {
    [Symbol.iterator]: unknown;
    [Symbol.unscopables]?: 'keywise: not an array; use splice, or wrap it in an object';
  };

// The tests below ask `keyof` first. To test an operand itself, the compiler
// walks every type it was built from, and a long chain of merges is too deep for that.

export type PrimitiveKey = keyof '' | keyof 0 | keyof 0n;

/**
 * `keyof` of an operand that may be falsy is among these. The types count every primitive as
 * absent.
 */
type AbsentKey = PrimitiveKey | keyof symbol;

/** The object members of an operand; `{}` if it is always absent. */
export type Objects<Operand> = keyof Operand extends AbsentKey
  ? false extends IsAbsent<Operand>
    ? WithoutAbsent<Operand>
    : {}
  : WithoutArrays<Operand>;

/** `Objects` for one member, which does not wait if that is a type parameter. */
export type AsObject<Member, When, Else = {}> =
  IsInhabited<Member & object, When> extends true ? Member : Else;

/**
 * An array as an object with its keys, since a mapped type would make an array of it again. An
 * object with a `symbol` signature has the telltale key too, and stays as it is.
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

export type MayBeAbsent<Operand> = keyof Operand extends AbsentKey
  ? true extends IsAbsent<Operand>
    ? true
    : false
  : false;

type IsAbsent<Member> = Member extends unknown
  ? keyof Member extends AbsentKey
    ? HasEveryKey<Member & object & {}>
    : false
  : never;

/** True only for `never`, which is what a primitive intersected with `object` comes to. */
type HasEveryKey<Type> = string extends keyof Type ? true : false;

export type IsAny<Operand> = PropertyKey extends keyof Operand
  ? 0 extends 1 & Operand
    ? true
    : false
  : false;
