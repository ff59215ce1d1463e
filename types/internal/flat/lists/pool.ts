import type { Absent, IsAny, Keyed } from '../../keys/operands.js';
import type { PropertyOf } from '../rule/properties.js';
import type { AcceptedByAll, IsInhabited, IsSingle } from '../../compiler/unions.js';

/** @file Collapses a union of objects into one object with the keys of all its members. */

/**
 * One object with every key of a union's members, all required, each with the union of its property
 * types. Falsy members are ignored.
 *
 * @example Pooled<{ a: 1 } | { a: 2; b: 3 } | null> //:: { a: 1 | 2; b: 3 }
 */
export type Pooled<Operand> =
  IsAny<Operand> extends true ? Operand : Pool<Exclude<Operand, Absent>>;

/**
 * `Pooled` for objects only. `All` has the keys of every member; those of type `never` are dropped.
 */
type Pool<Members, All = AcceptedByAll<KeyReceiver<Members>>> = {
  [
    Key in keyof All as IsInhabited<PropertyOf<Members, Key>, Key> extends true ? Key : never
  ]: PropertyOf<Members, Key>;
};

/**
 * For each member, a function that takes an object with its keys, for `AcceptedByAll` to intersect.
 */
type KeyReceiver<Member> = Member extends unknown
  ? (keys: { [Key in keyof Member]-?: 0 }) => void
  : never;

/**
 * An object with the keys of all members of a union, all optional; `{}` for a single object.
 * Checking every member against these keys stops one from passing as another.
 *
 * @example Siblings<{ a: 1 } | { b: 2 }> //:: { a?: 1; b?: 2 }
 */
export type Siblings<Operand> =
  IsSingle<Extract<Operand, Keyed>> extends true ? {} : Partial<Pooled<Extract<Operand, Keyed>>>;
