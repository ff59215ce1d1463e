/*
 * An omit or a pick of sure names from an object with keys of any kind, such as an element's
 * attributes beside `data-${string}`. An `as` clause finds the keys, and reads no value. A
 * second mapped type gives the values, as the compiler runs the clause again for each `keyof`.
 */
import type { Indexable, Lookup } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { AreNamed, Name, SignatureKeys, Spellings } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { GeneralResult } from './general.js';
import type { PropertiesMatching, PropertyOf } from '../rule/properties.js';
import type { OmitRule } from '../rule/rule.js';

export type OmittedByName<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? HasNoKeys<Left> extends true
      ? GeneralResult<OmitRule, Left, Right, 'both'>
      : WithoutNames<Left & {}, Spellings<Name<keyof Right>>>
    : never
  : never;

/** True for `object`, which a mapped type leaves as it is, and for `Record<string, never>`. */
type HasNoKeys<Left> = string extends keyof Left
  ? IsInhabited<Lookup<[Left & {}, string]>, keyof Left> extends true
    ? false
    : true
  : keyof Left extends never
    ? true
    : false;

type WithoutNames<Left extends Indexable, Gone, Kept = KeysBut<Left, Gone>> = {
  -readonly [Key in keyof Kept]: AreNamed<Key> extends true
    ? Left[Key]
    : UnderSignature<SignaturesOf<Left, Gone, SignatureKeys<Left>>, Key>;
} & {};

type KeysBut<Left, Gone> = { [Key in keyof Left as Key extends Gone ? never : Key]: 0 };

/** In an intersection, a name can hold more than the index signature that matches it. */
type UnderSignature<Left, Key> = PropertyOf<Left, Key> | PropertiesMatching<Left, Key>;

/** The index signatures and the names that they may match, which are few. */
type SignaturesOf<Left, Gone, Signature> = With<
  Left & {},
  Signature | Name<Signature> | number,
  Gone
>;

type With<Left extends Indexable, Kept, Gone = never, Found = KeysAmong<Left, Kept, Gone>> = {
  -readonly [Key in keyof Found]: Left[Key];
} & {};

type KeysAmong<Left, Kept, Gone> = {
  [Key in keyof Left as Key extends Kept ? Exclude<Key, Gone> : never]: 0;
};

export type PickedByName<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? keyof Left extends never
      ? {}
      : WithUnnamed<Left, With<Left & {}, Spellings<Name<keyof Right>>>, keyof Right>
    : never
  : never;

/** A wanted key that the left does not name is optional if an index signature holds it. */
type WithUnnamed<
  Left,
  Named,
  Wanted,
  Unnamed = Matched<Unfound<Wanted, Name<keyof Named>>, keyof Left>,
> = [Unnamed] extends [never]
  ? Named
  : WithProperties<Left, Named & { [Key in InhabitedKeys<Left, Unnamed>]?: 0 }, keyof Named>;

// Apart, as the compiler would work `keyof` an `as` clause out again for each key.
type Unfound<Key, Found> = Key extends unknown ? (Name<Key> extends Found ? never : Key) : never;

type InhabitedKeys<Left, Key> = Key extends PropertyKey
  ? IsInhabited<PropertyOf<Left, Key>, Key> extends true
    ? Key
    : never
  : never;

type WithProperties<Left, All, Named> = {
  [Key in keyof All]: Key extends Named ? All[Key] : PropertyOf<Left, Key>;
} & {};
