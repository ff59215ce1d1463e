/*
 * An omit or a pick between objects with simple keys, where the right has no optional key. That is
 * what `Omit` and `Pick` are given. No key's presence changes, so it needs no key sets.
 */
import type { AreAlike } from './alike.js';

export type Omitted<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Only<Left, Exclude<keyof Left, keyof Right>>
    : never
  : never;

/** `Undistributed` is `Left` before it is taken apart. */
export type Picked<
  Left,
  Right,
  Alike = AreAlike<Left, Right>,
  Undistributed = Left,
> = Left extends unknown
  ? Right extends unknown
    ? Alike extends true
      ? Only<Undistributed, keyof Undistributed & keyof Right>
      : Only<Left, keyof Left & keyof Right>
    : never
  : never;

/** No `as` clause: the compiler runs one again for each key whenever it asks about the type. */
type Only<Values, Kept extends keyof Values> = { -readonly [Key in Kept]: Values[Key] } & {};
