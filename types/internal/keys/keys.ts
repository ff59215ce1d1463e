import type { Unchecked } from '../compiler/unchecked.js';

/**
 * @file The keys of an object type: which are named, optional or required, and how they are spelt.
 * A named key is one that is written out, such as `'id'` or `1`. The key type of an index
 * signature, such as `string` or a template pattern, is not.
 */

/**
 * `Type` with every value replaced by `0`. The mapped type is homomorphic, so it keeps modifiers
 * and JSDoc. Two of these can be intersected where the objects themselves would reduce to `never`.
 *
 * @example KeyFlags<{ readonly a: 'x'; b?: 'y' }> //:: { readonly a: 0; b?: 0 }
 */
export type KeyFlags<Type> = { [Key in keyof Type]: 0 };

/**
 * `Type` with every key optional and every value replaced by `0`: a partial `KeyFlags`.
 *
 * @example OptionalFlags<{ a: 'x' }> //:: { a?: 0 }
 */
export type OptionalFlags<Type> = { [Key in keyof Type]?: 0 };

/**
 * A key as it is at run time: a number or an enum member becomes its string, and a symbol stays.
 *
 * @example Name<1 | 'a'> //:: '1' | 'a'
 */
export type Name<Key> = Key extends string | number ? `${Key}` : Key;

/**
 * The same result as `Name`, but cheaper for a large union: it distributes only if there is a
 * symbol among the keys.
 *
 * @example Names<1 | 'a'> //:: '1' | 'a'
 */
export type Names<Key> = [Key] extends [string | number] ? `${Key}` : Name<Key>;

/**
 * A numeric key as both a number and a string, which are one key at run time. Other keys stay.
 *
 * @example Spellings<'1' | 2 | 'a'> //:: 1 | '1' | 2 | '2' | 'a'
 */
export type Spellings<Key> = Key extends number
  ? Key | `${Key}`
  : Key extends `${infer Numeric extends number}`
    ? `${Numeric}` extends Key
      ? Key | Numeric
      : Key
    : Key;

/**
 * Whether all the keys are literals or unique symbols. It is `false` if one would make an index
 * signature, as `string`, `number`, `symbol` and template patterns do.
 *
 * @example [AreNamed<'a' | 1>, AreNamed<'a' | number>] //:: [true, false]
 */
export type AreNamed<Key extends PropertyKey> = Unindexed extends { [_ in Key]?: unknown }
  ? true
  : false;

/**
 * A probe that detects index signatures: it is assignable to any object of optional named keys, and
 * to no index signature that a user writes. If it were empty, the compiler would accept it for
 * every `Partial` without looking.
 */
interface Unindexed {
  [key: `keywise:${string}`]: never;
}

/**
 * Whether all the keys are string literals, for which a merge can take a cheaper path. Numbers,
 * symbols and enum members are not simple, nor are keys that every object inherits, as `toString`.
 *
 * @example [AreSimple<'a' | 'b'>, AreSimple<'a' | 1>] //:: [true, false]
 */
export type AreSimple<Key extends PropertyKey> =
  Text<[Key]> extends Key ? (Unindexed extends { [_ in Key]?: never } ? true : false) : false;

/** The template literal type of a key, without the proof that it is a string or a number. */
type Text<Given extends [key: Unchecked]> = `${Given[0]}`;

/**
 * The keys that `Type` writes out, without its index signatures. In `keyof`, a signature's `string`
 * would absorb them; key remapping visits each separately.
 *
 * @example NamedKeys<{ a: 1; [key: string]: 1 }> //:: 'a'
 */
export type NamedKeys<Type> =
  AreNamed<keyof Type> extends true
    ? keyof Type
    : keyof { [Key in keyof Type as AreNamed<Key> extends true ? Key : never]: 0 };

/**
 * The key types of the index signatures of `Type`; `never` if it has none.
 *
 * @example SignatureKeys<{ a: 1; [key: number]: 1 }> //:: number
 */
export type SignatureKeys<Type> =
  AreNamed<keyof Type> extends true
    ? never
    : keyof { [Key in keyof Type as AreNamed<Key> extends true ? never : Key]: 0 };

/**
 * Those of the named keys `Key` that are optional in `Flags`, which must be a `KeyFlags` type.
 * Under `strictNullChecks` an optional key reads as `0 | undefined`, and that lookup is cheap.
 * Without it (`undefined extends 0`), each key needs an assignability test.
 *
 * @example OptionalKeys<{ a: 0; b?: 0 }, 'a' | 'b'> //:: 'b'
 */
export type OptionalKeys<Flags, Key extends keyof Flags> = undefined extends 0
  ? Key extends unknown
    ? Flags extends { [_ in Key]: 0 }
      ? never
      : Key
    : never
  : Flags[Key] extends 0
    ? never
    : Key extends unknown
      ? Flags[Key] extends 0
        ? never
        : Key
      : never;

/**
 * The named keys of `Type` that are not optional. `Named` only computes `NamedKeys` once.
 *
 * @example RequiredKeys<{ a: 1; b?: 2 }> //:: 'a'
 */
export type RequiredKeys<Type, Named = NamedKeys<Type>> = Minus<
  Named,
  OptionalAmong<[KeyFlags<Type>, Named]>
>;

/**
 * `OptionalKeys` without the proof that the keys belong to the flags. `Named & keyof Type` would
 * prove it, but beside a pattern such as `data-${string}` the compiler multiplies the two unions,
 * and gives up at 320 keys.
 */
type OptionalAmong<Given extends [flags: Unchecked, named: Unchecked]> = OptionalKeys<
  Given[0],
  Given[1]
>;

/**
 * `Exclude<Key, Gone>` for named keys. It is cheaper where all keys or none are excluded, as it
 * does not distribute then.
 *
 * @example Minus<'a' | 'b', 'b' | 'c'> //:: 'a'
 */
export type Minus<Key, Gone> = [Key & Gone] extends [never]
  ? Key
  : [Key] extends [Gone]
    ? never
    : Exclude<Key, Gone>;

/**
 * The named keys that at least one member of a union has, spelt as they are declared.
 *
 * @example NamesOfAny<{ a: 1 } | { b: 2; [key: string]: 2 }> //:: 'a' | 'b'
 */
export type NamesOfAny<Member> = Member extends unknown ? NamedKeys<Member> & PropertyKey : never;

/**
 * The keys that at least one member of a union has, index signatures included. A numeric key is
 * given as both a number and a string.
 *
 * @example KeysOfAny<{ a: 1 } | { 1: 2 }> //:: 'a' | 1 | '1'
 */
export type KeysOfAny<Member> = Member extends unknown ? Spellings<Name<keyof Member>> : never;

/**
 * The union of all property types of all members of a union.
 *
 * @example ValuesOfAny<{ a: 1 } | { b: 2 }> //:: 1 | 2
 */
export type ValuesOfAny<Member> = Member extends unknown ? Member[keyof Member] : never;
