import type { FromKeys } from '../../../from-keys.js';
import type { IsOneMember } from '../../compiler/unions.js';
import type { KeyList } from '../../keys/key-list.js';
import type { AreNamed } from '../../keys/keys.js';

/**
 * @file Turns the right side of `Difference` and `Intersection`, which may be a union of keys or a
 * list of keys, into an object with those keys.
 */

/**
 * Keys that are not given as an object: an array or a set of keys, or a union such as `'a' | 'b'`.
 */
export type Listing = KeyList | PropertyKey;

/**
 * A constraint that accepts any type, and names the keys of `Left` so that the editor completes
 * them.
 *
 * @example ('other' extends CompletingKeys<{ a: 1 }> ? true : false) //:: true
 */
export type CompletingKeys<Left> =
  (Left extends unknown ? keyof Left : never) | {} | null | undefined;

/**
 * Normalises the right operand of an omit or a pick. `never`, a union of no keys, becomes the empty
 * list. In a union with a list or an object, as from `count && [key]`, `0` and `''` become
 * `undefined` and do not count as keys.
 *
 * @example AsRight<never> //:: []
 */
export type AsRight<Right> = PropertyKey extends keyof Right
  ? [Right] extends [never]
    ? []
    : Right
  : WithFalsyAbsent<Right>;

/**
 * Replaces `0` and `''` by `undefined` in a union that also has a list or an object: there they
 * come from `count && [key]`, and are not keys. `Undistributed` is the entire union.
 *
 * `(Right | undefined) &` changes no result. For a generic `Right`, it keeps the compiler from
 * following one more nested conditional type, as it gives up on a constraint that is too deep.
 */
type WithFalsyAbsent<Right, Undistributed = Right> = Right extends 0 | ''
  ? (Right | undefined) & ([Extract<Undistributed, object>] extends [never] ? Right : undefined)
  : Right;

/**
 * A union or a list of keys as an object with those keys and the filler value `0`; any other type
 * stays. A key that a list may or may not hold is optional. `Undistributed` is the entire union.
 *
 * @example AsOperand<['a', 'b' | 'c']> //:: { a: 0; b?: 0; c?: 0 }
 */
export type AsOperand<Right, Undistributed = Right> = Right extends readonly string[]
  ? IsExact<Right> extends true
    ? Record<Right[number], 0>
    : FromKeys<Right, 0>
  : Right extends PropertyKey
    ? Record<Extract<Undistributed, PropertyKey>, 0>
    : Right extends KeyList
      ? FromKeys<Right, 0>
      : Right;

/**
 * Whether a list is like `['id', 'name']`: of fixed length, with one literal in each place. Only
 * `true` means yes, not `boolean`.
 */
type IsExact<List extends readonly string[]> = number extends List['length']
  ? false
  : | AreNamed<List[number]>
    | IsOneMember<List['length'], List['length']>
    | { [Index in keyof List]: IsOneMember<List[Index], List[Index]> }[number];
