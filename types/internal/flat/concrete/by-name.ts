import type { Indexable, Lookup } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { AreNamed, Name, SignatureKeys, Spellings } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { GeneralResult } from './general.js';
import type { PropertiesMatching, PropertyOf } from '../rule/properties.js';
import type { OmitRule } from '../rule/rule.js';

/**
 * @file An omit or a pick of required named keys from an object with keys of any kind, such as an
 * element's attributes beside a `data-${string}` index signature.
 *
 * 1. A mapped type with key remapping (`as`) finds the keys that stay, and reads no value.
 * 2. A second mapped type adds the values, as the compiler runs the remapping again for each
 *    `keyof`.
 */

/**
 * Each member of `Left` without the keys of `Right`, which must be named and required. Index
 * signatures stay, and `1` matches `'1'`.
 *
 * @example OmittedByName<{ 1: 'a'; b: 2 }, { '1': 0 }> //:: { b: 2 }
 */
export type OmittedByName<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? HasNoKeys<Left> extends true
      ? GeneralResult<OmitRule, Left, Right, 'both'>
      : WithoutNames<Left & {}, Spellings<Name<keyof Right>>>
    : never
  : never;

/**
 * Whether a type allows no property to be read: `Record<string, never>`, or a type without keys
 * such as `object`, which a mapped type would leave as it is.
 */
type HasNoKeys<Left> = string extends keyof Left
  ? IsInhabited<Lookup<[Left & {}, string]>, keyof Left> extends true
    ? false
    : true
  : keyof Left extends never
    ? true
    : false;

/** `Left` without the named keys `Gone`, and without `readonly`. `Kept` has the remaining keys. */
type WithoutNames<Left extends Indexable, Gone, Kept = KeysBut<Left, Gone>> = {
  -readonly [Key in keyof Kept]: AreNamed<Key> extends true
    ? Left[Key]
    : UnderSignature<SignaturesOf<Left, Gone, SignatureKeys<Left>>, Key>;
} & {};

/** An object with the keys of `Left` other than `Gone`. Only its keys matter: `0` is a filler. */
type KeysBut<Left, Gone> = { [Key in keyof Left as Key extends Gone ? never : Key]: 0 };

/**
 * The value type for the index signature of `Left` whose key type is `Key`, plus the types of the
 * named properties that it matches. These can differ, as in `{ a: 1 } & Record<string, 2>`.
 */
type UnderSignature<Left, Key> = PropertyOf<Left, Key> | PropertiesMatching<Left, Key>;

/**
 * `Left` cut down to its index signatures, whose key types are `Signature`, and the named keys that
 * they may match, which are usually few. The keys `Gone` are left out.
 */
type SignaturesOf<Left, Gone, Signature> = With<
  Left & {},
  Signature | Name<Signature> | number,
  Gone
>;

/** The properties of `Left` whose keys are assignable to `Kept` and not to `Gone`. */
type With<Left extends Indexable, Kept, Gone = never, Found = KeysAmong<Left, Kept, Gone>> = {
  -readonly [Key in keyof Found]: Left[Key];
} & {};

/**
 * An object with the keys of `Left` that are assignable to `Kept` and not to `Gone`. Only its keys
 * matter: `0` is a filler.
 */
type KeysAmong<Left, Kept, Gone> = {
  [Key in keyof Left as Key extends Kept ? Exclude<Key, Gone> : never]: 0;
};

/**
 * Each member of `Left` with only the keys of `Right`, which must be named and required. A key that
 * `Left` has only through an index signature is optional.
 *
 * @example PickedByName<{ a: 1; [key: string]: number }, { a: 0; b: 0 }> //:: { a: 1; b?: number }
 */
export type PickedByName<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? keyof Left extends never
      ? {}
      : WithUnnamed<Left, With<Left & {}, Spellings<Name<keyof Right>>>, keyof Right>
    : never
  : never;

/**
 * `Named`, the properties picked by name, plus an optional property for each `Wanted` key that
 * `Left` has only through an index signature.
 */
type WithUnnamed<
  Left,
  Named,
  Wanted,
  Unnamed = Matched<Unfound<Wanted, Name<keyof Named>>, keyof Left>,
> = [Unnamed] extends [never]
  ? Named
  : WithProperties<Left, Named & { [Key in InhabitedKeys<Left, Unnamed>]?: 0 }, keyof Named>;

/**
 * The keys among `Key` that are not in `Found`, compared as strings. The caller passes keys and not
 * their object, whose `keyof` the compiler would compute again for each `Key`.
 */
type Unfound<Key, Found> = Key extends unknown ? (Name<Key> extends Found ? never : Key) : never;

/** The keys among `Key` whose property type in `Left` is not `never`. */
type InhabitedKeys<Left, Key> = Key extends PropertyKey
  ? IsInhabited<PropertyOf<Left, Key>, Key> extends true
    ? Key
    : never
  : never;

/**
 * An object with the keys of `All`. Those among `Named` keep their types from `All`, and the others
 * get theirs from `Left`.
 */
type WithProperties<Left, All, Named> = {
  [Key in keyof All]: Key extends Named ? All[Key] : PropertyOf<Left, Key>;
} & {};
