/* Whether the value of `{ [key]: value }` fits every entry that the key can reach. */
import type { IsReadonly, ReachedEntries } from '../arguments/writes.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { AreNamed, NamedKeys } from '../keys/keys.js';
import type { InPlace } from './allowed.js';
import type { EndsAsMember } from './guard.js';

/** Each old member takes the value, or ends as one that does. `Writes` minds `readonly`. */
export type TakesComputed<
  Old,
  Changes,
  Key extends keyof Changes,
  Depth,
  Writes,
  Members = Takers<Old, Key, NamedKeys<Changes>, Changes[Key], Depth, Writes>,
> = [Old] extends [Members] ? true : EndsAsMember<Old, Members, Changes, Depth>;

type Takers<Member, Key, Own, Value, Depth, Writes> = Member extends unknown
  ? false extends FitsEntry<Member, ReachedEntries<Member, Key, Own>, Value, Depth, Writes>
    ? never
    : Member
  : never;

type FitsEntry<Member, Entry, Value, Depth, Writes> = Entry extends [infer Key extends PropertyKey]
  ? [Value] extends [
      Writes | AreNamed<Key> | IsReadonly<Member, Key> extends true
        ? undefined
        : Lookup<InPlace<Member, Depth>, Key>,
    ]
    ? true
    : false
  : never;
