import type { IsSingle } from '../compiler/unions.js';
import type { AreNamed, Name } from './keys.js';

/** An optional element of a tuple can be `undefined`, which stands for no key. */
export type KeyList<Key = PropertyKey> = readonly (Key | undefined)[] | ReadonlySet<Key>;

/** Every key that a list may hold. */
export type Listed<List> = List extends readonly unknown[]
  ? List[number] & PropertyKey
  : List extends Iterable<infer Key>
    ? Key & PropertyKey
    : never;

/** The keys that a list surely holds: a tuple's required single literals. */
export type RequiredElements<List> = List extends readonly unknown[]
  ? | LeadingKeys<List, keyof List & `${number}`>
    | (number extends List['length'] ? TrailingKeys<List> : never)
  : never;

type LeadingKeys<List, Index extends keyof List> = Index extends unknown
  ? List extends Record<Index, unknown>
    ? SingleKey<List[Index]>
    : never
  : never;

type TrailingKeys<List> = List extends readonly [...infer Start, infer Last]
  ? SingleKey<Last> | TrailingKeys<Start>
  : never;

type SingleKey<Key> = [IsSingle<Name<Key>>, AreNamed<Key & PropertyKey>] extends [true, true]
  ? Key & PropertyKey
  : never;

/** The named keys that a list may hold, even beside an element of type `string`. */
export type NamedElements<List> = List extends readonly unknown[]
  ? { [Index in keyof List]-?: OnlyNamed<List[Index]> }[number]
  : OnlyNamed<Listed<List>>;

type OnlyNamed<Key> = Key extends PropertyKey ? (AreNamed<Key> extends true ? Key : never) : never;
