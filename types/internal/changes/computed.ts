/* Whether the value of `{ [key]: value }` fits every entry that the key can reach. */
import type { IsReadonly, ReachedEntries } from '../arguments/writes.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { AreNamed, NamedKeys } from '../keys/keys.js';
import type { Matched } from '../keys/signatures.js';
import type { InPlace } from './allowed.js';
import type { EndsAsMember } from './guard.js';
import type { Marker } from './markers.js';
import type { Allowing, MindingReadonly } from './modes.js';

/** Each old member takes the value, or ends as one that does. */
export type TakesComputed<
  Old,
  Changes,
  Key extends keyof Changes,
  Mode,
  Members = Accepting<Old, Key, NamedKeys<Changes>, Changes[Key], Mode>,
> = [Old] extends [Members] ? true : EndsAsMember<Old, Members, Changes, Allowing<Mode>>;

/**
 * `{ a: 1, [key]: remove() }` can delete `a`, so a marker must also suit the keys that are named
 * beside it. The signature repeats the values of those keys, and these do not count.
 */
export type SparesNamed<
  Old,
  Changes,
  Key extends keyof Changes,
  Mode,
  Named = NamedKeys<Changes>,
> = [Named] extends [never]
  ? true
  : FitsNamed<
      Old,
      Matched<Named, Key>,
      Exclude<Extract<Changes[Key], Marker>, Changes[Extract<Named, keyof Changes>]>,
      Mode
    >;

type FitsNamed<Member, Named, Markers, Mode> = Member extends unknown
  ? FitsEntry<Member, ReachedEntries<Member, Named, never>, Markers, Mode>
  : never;

type Accepting<Member, Key, Own, Value, Mode> = Member extends unknown
  ? false extends FitsEntry<Member, ReachedEntries<Member, Key, Own>, Value, Mode>
    ? never
    : Member
  : never;

type FitsEntry<Member, Entry, Value, Mode> = Entry extends [infer Key extends PropertyKey]
  ? [Value] extends [
      Mode | AreNamed<Key> | IsReadonly<Member, Key> extends MindingReadonly | true
        ? undefined
        : Lookup<[InPlace<Member, Allowing<Mode>>, Key]>,
    ]
    ? true
    : false
  : never;
