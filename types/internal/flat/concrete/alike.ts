import type { IsInhabited, IsOneMember } from '../../compiler/unions.js';
import type { AreSimple, Names } from '../../keys/keys.js';

/**
 * @file Makes a pick from a union one object if the members agree on the picked keys, so that it
 * does not hover as several equal members. Only the picked properties are compared, as the others
 * may refer to the pick itself.
 */

/**
 * Whether all members of `Left` have the keys of `Right`, with the same property types. `Left` may
 * be a single object. It is false if `Right` is a union.
 *
 * @example AreAlike<{ id: 1; a: 1 } | { id: 1; b: 2 }, { id: 0 }> //:: true
 */
export type AreAlike<Left, Right, Key = keyof Right> = [Key] extends [keyof Left]
  ? IsInhabited<Unlike<Left, Common<Left, Key>>, Key> extends true
    ? false
    : IsOneMember<Right, Right>
  : false;

/**
 * The type from which to pick the keys of `Right`: one object with just those keys if the members
 * of `Left` agree on them and have only literal string keys, and else `Left`. `Names` turns enum
 * keys into strings. The undistributed `AreSimple` rules out `never`, which has every key.
 *
 * @example AsOneIfAlike<{ id: 1; a: 1 } | { id: 1; b: 2 }, { id: 0 }> //:: { id: 1 }
 */
export type AsOneIfAlike<Left, Right, Key = Names<keyof Right>> =
  AreSimple<keyof Left> | (Left extends unknown ? AreSimple<keyof Left> : never) extends true
  ? AreAlike<Left, Right, Key> extends true
    ? Common<Left, Key & keyof Left>
    : Left
  : Left;

/**
 * The same as `Pick<Type, Key>`. The compiler would compare two `Pick`s by their type arguments,
 * and so read the properties that are not picked too.
 */
type Common<Type, Key extends keyof Type> = { [Each in Key]: Type[Each] } & {};

/**
 * `1` if some `Member` is narrower in a picked property than `Undistributed`, the pick from the
 * entire union; else `never`.
 */
type Unlike<Member, Undistributed> = Member extends unknown
  ? Undistributed extends Common<Member, keyof Member & keyof Undistributed>
    ? never
    : 1
  : never;
