/** @file Lookups, `Omit` and `Pick` without the proof that a key belongs to a type. */

/**
 * `any`, as the constraint of a tuple's element: that element then satisfies every other constraint.
 * A conditional type that proved the same would cost instantiations at every use.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it never reaches a result
export type Unchecked = any;

/**
 * `Omit<Type, Key>` for any `Key`. The outer `[…][0]` keeps this alias's name off the result.
 *
 * @example OmitOf<[{ a: 1; b: 2 }, 'a']> //:: { b: 2 }
 */
export type OmitOf<Given extends [type: Unchecked, key: Unchecked]> = [Omit<Given[0], Given[1]>][0];
/** `Pick<Type, Key>` for any `Key`, in the same way. */
export type PickOf<Given extends [type: Unchecked, key: Unchecked]> = [Pick<Given[0], Given[1]>][0];

/** A constraint that requires these keys, with values that satisfy any other constraint. */
export type Having<Key extends PropertyKey> = Record<Key, Unchecked>;

/** A constraint under which a type can be indexed by any key. */
export type Indexable = Having<PropertyKey>;

/**
 * `Type[Key]` for any `Key`; `unknown` if the type lacks it.
 *
 * @example Lookup<[{ a: 1 }, 'b']> //:: unknown
 */
export type Lookup<Given extends [type: Unchecked, key: Unchecked]> = Given[0][Given[1]];

/**
 * `Member[Key]` for each member of a union that has the key.
 *
 * @example LookupInEach<{ a: 1 } | { b: 2 }, 'a'> //:: 1
 */
export type LookupInEach<Member, Key> = Member extends unknown ? Member[Key & keyof Member] : never;
