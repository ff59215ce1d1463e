import type { Name, NamedKeys, SignatureKeys } from '../keys/keys.js';
import type { Matched } from '../keys/signatures.js';

/** @file Finds the keys in an argument that the object does not have, which are probably typos. */

/**
 * The keys among `Key` that no member of `Type` has, by name or by an index signature.
 *
 * @example Misspelt<{ a: 1 } | { b: 2 }, 'a' | 'c'> //:: 'c'
 */
export type Misspelt<Type, Key> = Key extends unknown
  ? false extends LacksKey<Type, Key>
    ? never
    : Key
  : never;

/**
 * For each member of a union, whether it lacks `Key`: neither a named key nor an index signature
 * covers it. It is `false` for an object that is not inferred yet.
 *
 * @example LacksKey<{ a: 1 }, 'b'> //:: true
 */
export type LacksKey<Member, Key> = Member extends unknown
  ? Name<Key> extends Name<NamedKeys<Member>>
    ? false
    : [Matched<Key, SignatureKeys<Member>>] extends [never]
      ? IsInferred<Member>
      : false
  : never;

/**
 * Whether `Member` is an argument's real type, and not the constraint that stands in until it is
 * inferred. A literal with a method or an untyped parameter is context-sensitive, and so is
 * inferred last. The constraint is recognised by `Symbol.hasInstance`, which only it names.
 *
 * @example [IsInferred<{ a: 1 }>, IsInferred<Keyed>] //:: [true, false]
 */
export type IsInferred<Member> = typeof Symbol.hasInstance extends NamedKeys<Member> ? false : true;
