import type { AreAlike } from './alike.js';

/**
 * @file The fast path for what `Omit` and `Pick` are usually given: all keys are literal strings,
 * and the right has no optional key. Each key then simply stays as it is, or goes.
 */

/**
 * Each member of `Left` without the keys of the object `Right`, and without `readonly`.
 *
 * @example Omitted<{ a: 1; b?: 2 }, { a: 0 }> //:: { b?: 2 }
 */
export type Omitted<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Only<Left, Exclude<keyof Left, keyof Right>>
    : never
  : never;

/**
 * Each member of `Left` with only the keys of the object `Right`, and without `readonly`. If all
 * members agree with each other on those properties (`Alike`), the result is one object, picked
 * from `Undistributed`, the entire union.
 *
 * @example Picked<{ a: 1; b?: 2 }, { b: 0; c: 0 }> //:: { b?: 2 }
 */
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

/**
 * `Pick` without `readonly`. It avoids key remapping (`as`), which the compiler runs again for each
 * key whenever it asks about the type.
 */
type Only<Values, Kept extends keyof Values> = { -readonly [Key in Kept]: Values[Key] } & {};
