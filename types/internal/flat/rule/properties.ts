/* The presence rule, asked about one name or index signature of each member of a union. */
import type { AreNamed, Name } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { Has, SideOf, ValueIn } from './presence.js';

/** What the members that have a key hold under it. */
export type PropertyOf<Member, Key> = Member extends unknown
  ? ValueIn<SideOf<Member>, AsEntry<Key>>
  : never;

export type IsRequired<Member, Key> = Member extends unknown
  ? Has<SideOf<Member>, AsEntry<Key>> extends 'always'
    ? true
    : false
  : never;

/** What members hold under a key, and `undefined` if one may lack it. */
export type OldValue<Member, Key> = [
  PropertyOf<Member, Key> | (false extends IsRequired<Member, Key> ? undefined : never),
][0];

/** What reading a name gives, or any key that an index signature matches, names too. */
export type ValueAt<Member, Key> =
  AreNamed<Key & PropertyKey> extends true
    ? OldValue<Member, Key>
    : PropertyOf<Member, Key> | PropertiesMatching<Member, Key> | undefined;

export type PropertiesMatching<Member, Signature> = Member extends unknown
  ? ValueIn<SideOf<Member>, Matched<SideOf<Member>['names'], Signature>>
  : never;

type AsEntry<Key> = AreNamed<Key & PropertyKey> extends true ? Name<Key> : Key;
