import type { AreNamed, Name } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { Has, SideOf, ValueIn } from './presence.js';

/**
 * @file Looks up one key in each member of a union: its property type, and whether it is required.
 * The key may be a named key or the key type of an index signature, and `1` finds `'1'`.
 */

/**
 * The property type under `Key`, from the members of a union that have it by name or through an
 * index signature. Members without it add nothing.
 *
 * @example PropertyOf<{ a: 1 } | { b: 2 } | Record<string, 3>, 'a'> //:: 1 | 3
 */
export type PropertyOf<Member, Key> = Member extends unknown
  ? ValueIn<SideOf<Member>, NameOrSignature<Key>>
  : never;

/**
 * Whether `Key` is required, for each member of a union: `boolean` if they differ.
 *
 * @example IsRequired<{ a: 1 } | { a?: 1 }, 'a'> //:: boolean
 */
export type IsRequired<Member, Key> = Member extends unknown
  ? Has<SideOf<Member>, NameOrSignature<Key>> extends 'always'
    ? true
    : false
  : never;

/**
 * The type of reading `Key` from a union: its property types, and `undefined` if a member may lack
 * the key. The outer `[…][0]` keeps this alias's name off the result.
 *
 * @example OldValue<{ a: 1 } | { b: 2 }, 'a'> //:: 1 | undefined
 */
export type OldValue<Member, Key> = [
  PropertyOf<Member, Key> | (false extends IsRequired<Member, Key> ? undefined : never),
][0];

/**
 * The type of reading `Key` from a union: its property types, and `undefined` if a member may lack
 * it. A wide key such as `string` gives all the properties that it matches, and `undefined`.
 *
 * @example ValueAt<{ a: 1; b: 2 }, string> //:: 1 | 2 | undefined
 */
export type ValueAt<Member, Key> =
  AreNamed<Key & PropertyKey> extends true
    ? OldValue<Member, Key>
    : PropertyOf<Member, Key> | PropertiesMatching<Member, Key> | undefined;

/**
 * The types of the named properties whose keys match `Signature`, a key type such as `string`.
 *
 * @example PropertiesMatching<{ onA: 1; b: 2 }, `on${string}`> //:: 1
 */
export type PropertiesMatching<Member, Signature> = Member extends unknown
  ? ValueIn<SideOf<Member>, Matched<SideOf<Member>['names'], Signature>>
  : never;

/** A key in the form used for lookups: `1` becomes `'1'`, and a wide key such as `number` stays. */
type NameOrSignature<Key> = AreNamed<Key & PropertyKey> extends true ? Name<Key> : Key;
