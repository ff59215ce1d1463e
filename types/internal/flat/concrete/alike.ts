import type { IsInhabited, IsOneMember } from '../../compiler/unions.js';
import type { AreSimple, Names } from '../../keys/keys.js';

/**
 * @file Makes a pick from a union one object if the members agree on the picked keys, so that it
 * does not hover as several equal members. Only the picked properties are compared, as the others
 * may refer to the pick itself.
 */

/**
 * Whether every member of the union `Left` has the keys of `Right`, and the members agree with each
 * other on those properties' types. The values of `Right` do not matter, but if it is a union the
 * answer is false. `Left` may be a single object.
 *
 * @example AreAlike<{ id: 1; a: 1 } | { id: 1; b: 2 }, { id: 0 }> //:: true
 */
export type AreAlike<Left, Right, Key = keyof Right> = [Key] extends [keyof Left]
  ? IsInhabited<Unlike<Left, Common<Left, Key>>, Key> extends true
    ? false
    : IsOneMember<Right, Right>
  : false;

/**
 * The type from which to pick the keys of `Right`. If the members of `Left` agree with each other
 * on those properties, and have only literal string keys, it is one object with just those
 * properties; else `Left`.
 *
 * Enum keys are compared as strings. The first key test is on all of `Left`, to rule out `never`,
 * which has every key and would pass a test of each member.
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
 * Tests whether a union's members differ in the picked properties: `1` if they do, else `never`.
 * `Undistributed` is the pick from the entire union, and a `Member` differs if its own is narrower.
 */
type Unlike<Member, Undistributed> = Member extends unknown
  ? Undistributed extends Common<Member, keyof Member & keyof Undistributed>
    ? never
    : 1
  : never;
