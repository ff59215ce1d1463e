import type { Unchecked } from '../compiler/unchecked.js';

/**
 * An object's keys, modifiers and JSDoc without its values. Two of these can
 * be intersected where the objects themselves would collapse to `never`.
 */
export type KeyFlags<Type> = { [Key in keyof Type]: 0 };

/** The same, all optional. */
export type OptionalFlags<Type> = { [Key in keyof Type]?: 0 };

/** A key as the run time sees it: `1` is `'1'`, an enum member is its text. */
export type Name<Key> = Key extends string | number ? `${Key}` : Key;

/** `Name` for many keys, without a test of each. */
export type Names<Key> = [Key] extends [string | number] ? `${Key}` : Name<Key>;

/** Both ways to write a numeric key. */
export type Spellings<Key> = Key extends number
  ? Key | `${Key}`
  : Key extends `${infer Numeric extends number}`
    ? `${Numeric}` extends Key
      ? Key | Numeric
      : Key
    : Key;

/** Whether none of the keys makes an index signature. */
export type AreNamed<Key extends PropertyKey> = Unindexed extends { [_ in Key]?: unknown }
  ? true
  : false;

/**
 * Assignable to any object of optional keys, and to no index signature that a user writes. If it
 * were empty, the compiler would accept it for every `Partial` without looking.
 */
interface Unindexed {
  [key: `keywise:${string}`]: never;
}

/**
 * Whether the keys are literal strings, as the cheap paths need. Enum members are not, nor are keys
 * such as `toString` that every object inherits.
 */
export type AreSimple<Key extends PropertyKey> =
  Text<[Key]> extends Key ? (Unindexed extends { [_ in Key]?: never } ? true : false) : false;

type Text<Given extends [key: Unchecked]> = `${Given[0]}`;

/** The named keys, which `keyof` loses beside an index signature. */
export type NamedKeys<Type> =
  AreNamed<keyof Type> extends true
    ? keyof Type
    : keyof { [Key in keyof Type as AreNamed<Key> extends true ? Key : never]: 0 };

/** The key types of the index signatures. */
export type SignatureKeys<Type> =
  AreNamed<keyof Type> extends true
    ? never
    : keyof { [Key in keyof Type as AreNamed<Key> extends true ? never : Key]: 0 };

/**
 * The optional ones among some named keys of `Flags`, a `KeyFlags` type. Reading
 * the flag is cheaper than a test, but only says so under `strictNullChecks`.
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

export type RequiredKeys<Type, Named = NamedKeys<Type>> = Minus<
  Named,
  OptionalAmong<[KeyFlags<Type>, Named]>
>;

/**
 * Not by `Named & keyof Type`: beside a pattern such as `data-${string}`, the compiler multiplies
 * the two unions, and gives up at 320 keys.
 */
type OptionalAmong<Given extends [flags: Unchecked, named: Unchecked]> = OptionalKeys<
  Given[0],
  Given[1]
>;

/** `Exclude` for named keys, without a test of each where all or none go. */
export type Minus<Key, Gone> = [Key & Gone] extends [never]
  ? Key
  : [Key] extends [Gone]
    ? never
    : Exclude<Key, Gone>;

/** The named keys of any member of a union. */
export type NamesOfAny<Member> = Member extends unknown ? NamedKeys<Member> & PropertyKey : never;

/** The keys of any member of a union, in all their spellings. */
export type KeysOfAny<Member> = Member extends unknown ? Spellings<Name<keyof Member>> : never;

/** The values of any member of a union. */
export type ValuesOfAny<Member> = Member extends unknown ? Member[keyof Member] : never;
