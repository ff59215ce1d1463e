import type { IsSingle } from '../compiler/unions.js';
import type { AreNamed, Name } from './keys.js';

/**
 * @file Reads the keys out of a key list, such as the `['a', 'b']` of
 * `difference(row, ['a', 'b'])`.
 */

/**
 * An array, a tuple or a `Set` of keys. An element may be `undefined`, which stands for no key, so
 * that a tuple can have optional elements.
 */
export type KeyList<Key = PropertyKey> = readonly (Key | undefined)[] | ReadonlySet<Key>;

/**
 * The union of all keys that an array, a tuple or a `Set` may contain.
 *
 * @example Listed<['a', 'b'?]> //:: 'a' | 'b'
 */
export type Listed<List> = List extends readonly unknown[]
  ? List[number] & PropertyKey
  : List extends Iterable<infer Key>
    ? Key & PropertyKey
    : never;

/**
 * The keys that every value of a list type contains: the required elements of a tuple that are a
 * single literal. An array or a `Set` may be empty, and gives `never`.
 *
 * @example RequiredElements<['a', 'b' | 'c', 'd'?]> //:: 'a'
 */
export type RequiredElements<List> = List extends readonly unknown[]
  ? | LeadingKeys<List, keyof List & `${number}`>
    | (number extends List['length'] ? TrailingKeys<List> : never)
  : never;

/** The single literal keys at the positions `Index` of a tuple, skipping optional elements. */
type LeadingKeys<List, Index extends keyof List> = Index extends unknown
  ? List extends Record<Index, unknown>
    ? SingleKey<List[Index]>
    : never
  : never;

/** The single literal keys after a tuple's rest element: `'z'` for `[...string[], 'z']`. */
type TrailingKeys<List> = List extends readonly [...infer Start, infer Last]
  ? SingleKey<Last> | TrailingKeys<Start>
  : never;

/** `Key` if it is exactly one named key, and `never` for a union, `string` or a pattern. */
type SingleKey<Key> = [IsSingle<Name<Key>>, AreNamed<Key & PropertyKey>] extends [true, true]
  ? Key & PropertyKey
  : never;

/**
 * The literal keys that a list may contain. Each element is filtered on its own, as in a union of
 * all elements `string` would absorb the literals.
 *
 * @example NamedElements<['a', string]> //:: 'a'
 */
export type NamedElements<List> = List extends readonly unknown[]
  ? { [Index in keyof List]-?: OnlyNamed<List[Index]> }[number]
  : OnlyNamed<Listed<List>>;

/** The members of `Key` that are literal keys, and not `string`, `number` or a pattern. */
type OnlyNamed<Key> = Key extends PropertyKey ? (AreNamed<Key> extends true ? Key : never) : never;
