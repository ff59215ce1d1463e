import type { FromKeys } from '../../../from-keys.js';
import type { IsOneMember } from '../../compiler/unions.js';
import type { KeyList } from '../../keys/key-list.js';
import type { AreNamed } from '../../keys/keys.js';

/** A key list, or a bare union of keys. */
export type Listing = KeyList | PropertyKey;

/** Any type, written so that the editor completes the left's keys. */
export type KeysOf<Left> = (Left extends unknown ? keyof Left : never) | {} | null | undefined;

/** `never` is a bare union of no keys. */
export type AsRight<Right> = PropertyKey extends keyof Right
  ? [Right] extends [never]
    ? []
    : Right
  : WithFalsyAbsent<Right>;

/**
 * Beside a list or an object, `0` and `''` come from `count && [key]`, and are no bare keys. The
 * intersection ends the compiler's search for a generic right's constraint, which may not go deeper.
 */
type WithFalsyAbsent<Right, Undistributed = Right> = Right extends 0 | ''
  ? (Right | undefined) & ([Extract<Undistributed, object>] extends [never] ? Right : undefined)
  : Right;

/** A listing as an operand that has those keys. */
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
 * Whether a list is the usual `['id', 'name']`: of fixed length, with one literal in each place.
 */
type IsExact<List extends readonly string[]> = number extends List['length']
  ? false
  : | AreNamed<List[number]>
    | IsOneMember<List['length'], List['length']>
    | { [Index in keyof List]: IsOneMember<List[Index], List[Index]> }[number];
