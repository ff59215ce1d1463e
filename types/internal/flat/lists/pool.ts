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
 * One object with every key of the objects in the union `Members`, each with the union of its
 * property types; a key of type `never` is dropped. `All` is an object with all those keys.
 */
type Pool<Members, All = AcceptedByAll<KeyReceiver<Members>>> = {
  [
    Key in keyof All as IsInhabited<PropertyOf<Members, Key>, Key> extends true ? Key : never
  ]: PropertyOf<Members, Key>;
};

/**
 * For each member of a union, a function that takes an object with its keys; `0` is a filler.
 * Inferring one parameter from all these functions gives an object with every member's keys.
 */
type KeyReceiver<Member> = Member extends unknown
  ? (keys: { [Key in keyof Member]-?: 0 }) => void
  : never;

/**
 * An object with the keys of all members of a union, all optional; `{}` for a single object. It
 * lets a check of `{ a: 1 } | { b: 2 }` name both keys for each member, so that a wrong member is
 * not accepted just because it is assignable to what another one must be.
 *
 * @example Siblings<{ a: 1 } | { b: 2 }> //:: { a?: 1; b?: 2 }
 */
export type Siblings<Operand> =
  IsSingle<Extract<Operand, Keyed>> extends true ? {} : Partial<Pooled<Extract<Operand, Keyed>>>;
