/*
 * A pick from a union whose members agree on the picked keys is one object, so that it does not
 * hover as several equal members. Only the picked values are compared: the others may hold the pick.
 */
import type { IsInhabited, IsOneMember } from '../../compiler/unions.js';
import type { AreSimple, Names } from '../../keys/keys.js';

/** True for a single object too, if it has the keys of `Right`. */
export type AreAlike<Left, Right, Key = keyof Right> = [Key] extends [keyof Left]
  ? IsInhabited<Unlike<Left, Common<Left, Key>>, Key> extends true
    ? false
    : IsOneMember<Right, Right>
  : false;

/** `Left` for a pick of the keys of `Right`, which may be an enum's. `never` has every key. */
export type AsOneIfAlike<Left, Right, Key = Names<keyof Right>> =
  AreSimple<keyof Left> | (Left extends unknown ? AreSimple<keyof Left> : never) extends true
  ? AreAlike<Left, Right, Key> extends true
    ? Common<Left, Key & keyof Left>
    : Left
  : Left;

/** Not `Pick`: the compiler compares two of those by their type arguments, and so by all values. */
type Common<Type, Key extends keyof Type> = { [Each in Key]: Type[Each] } & {};

type Unlike<Member, Undistributed> = Member extends unknown
  ? Undistributed extends Common<Member, keyof Member & keyof Undistributed>
    ? never
    : 1
  : never;
