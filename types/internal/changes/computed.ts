import type { IsReadonly, ReachedEntries } from '../arguments/writes.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { AreNamed, NamedKeys } from '../keys/keys.js';
import type { Matched } from '../keys/signatures.js';
import type { InPlace } from './allowed.js';
import type { EndsAsMember } from './guard.js';
import type { Marker } from './markers.js';
import type { Allowing, MindingReadonly } from './modes.js';

/**
 * @file Checks a change with a computed key, `{ [key]: value }`, whose type has an index signature.
 * The value must suit every key of the base that `key` can be.
 */

/**
 * Whether the value of a computed key, `{ [key]: value }`, is safe for each member of the union
 * `Old`. `Key` is the index signature that it gives `Changes`. `Members` are those of `Old` that
 * take the value under every key that `key` can be. The named keys of `Changes` must turn any other
 * member into one of those.
 *
 * @example TakesComputed<{ a: number; b: string }, { [key: string]: 1 }, string, 'flat'> //:: false
 */
export type TakesComputed<
  Old,
  Changes,
  Key extends keyof Changes,
  Mode,
  Members = Accepting<Old, Key, NamedKeys<Changes>, Changes[Key], Mode>,
> = [Old] extends [Members] ? true : EndsAsMember<Old, Members, Changes, Allowing<Mode>>;

/**
 * Whether the markers under the index signature `Key` of `Changes` also suit the keys that are
 * `Named` beside it: `{ a: 1, [key]: remove() }` can delete `a`. The compiler adds the named keys'
 * own values to the signature's type, so markers that come from those are ignored.
 *
 * @example SparesNamed<{ a: 1 }, { a: 1; [key: string]: 1 | Remove }, string, 'flat'> //:: false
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

/** For each member of a union, whether it takes `Markers` under each of the keys `Named`. */
type FitsNamed<Member, Named, Markers, Mode> = Member extends unknown
  ? FitsEntry<Member, ReachedEntries<Member, Named, never>, Markers, Mode>
  : never;

/**
 * The members of a union that take `Value` under every key that the index signature `Key` can
 * reach. `Own`, the keys that the changes name themselves, are left out.
 */
type Accepting<Member, Key, Own, Value, Mode> = Member extends unknown
  ? false extends FitsEntry<Member, ReachedEntries<Member, Key, Own>, Value, Mode>
    ? never
    : Member
  : never;

/**
 * For each key in `Entry`, a union of one-element tuples, whether `Member` takes the change `Value`
 * under it. In `deepUpdate`, a named `readonly` key takes only `undefined`.
 */
type FitsEntry<Member, Entry, Value, Mode> = Entry extends [infer Key extends PropertyKey]
  ? [Value] extends [
      Mode | AreNamed<Key> | IsReadonly<Member, Key> extends MindingReadonly | true
        ? undefined
        : Lookup<[InPlace<Member, Allowing<Mode>>, Key]>,
    ]
    ? true
    : false
  : never;
