/* The presence rule, asked about one name or index signature of each member of a union. */
import type { AreNamed, Name } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { Has, Holds, SideOf } from './presence.js';

/** What the members that have a key hold under it. */
export type HeldUnder<Member, Key> = Member extends unknown
  ? Holds<SideOf<Member>, AsEntry<Key>>
  : never;

export type IsSure<Member, Key> = Member extends unknown
  ? Has<SideOf<Member>, AsEntry<Key>> extends 'surely'
    ? true
    : false
  : never;

/** What members hold under a key, and `undefined` if one may lack it. */
export type OldValue<Member, Key> = [
  HeldUnder<Member, Key> | (false extends IsSure<Member, Key> ? undefined : never),
][0];

/** What reading a name gives, or any key that an index signature matches, names too. */
export type ValueAt<Member, Key> =
  AreNamed<Key & PropertyKey> extends true
    ? OldValue<Member, Key>
    : HeldUnder<Member, Key> | HeldByMatching<Member, Key> | undefined;

export type HeldByMatching<Member, Signature> = Member extends unknown
  ? Holds<SideOf<Member>, Matched<SideOf<Member>['names'], Signature>>
  : never;

type AsEntry<Key> = AreNamed<Key & PropertyKey> extends true ? Name<Key> : Key;
