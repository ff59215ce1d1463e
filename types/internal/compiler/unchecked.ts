/* eslint-disable @typescript-eslint/no-explicit-any -- these are constraints, and never reach a result */

/**
 * Type arguments in a tuple, whose elements then meet any constraint. A test
 * that proved the same to the compiler would be paid for at every use.
 */
export type Unchecked = readonly any[];

/** A constraint that asks for some members, and proves nothing of them. */
export type Having<Key extends PropertyKey> = Record<Key, any>;

/** A constraint under which any key can be looked up. */
export type Indexable = Record<PropertyKey, any>;

/** `Type[Key]` without the proof that the key is there; `unknown` if it is not. */
export type Lookup<Type extends Indexable, Key extends PropertyKey> = Type[Key];
