/**
 * The constraint of a place in a tuple of type arguments, which then meets any other constraint. A
 * test that proved the same to the compiler would be paid for at every use.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it never reaches a result
export type Unchecked = any;

/** Without the proof that these are keys of the type. */
export type OmitOf<Given extends [type: Unchecked, key: Unchecked]> = [Omit<Given[0], Given[1]>][0];
export type PickOf<Given extends [type: Unchecked, key: Unchecked]> = [Pick<Given[0], Given[1]>][0];

/** A constraint that asks for some members, and proves nothing of them. */
export type Having<Key extends PropertyKey> = Record<Key, Unchecked>;

/** A constraint under which any key can be looked up. */
export type Indexable = Having<PropertyKey>;

/** `Type[Key]` without the proof that the key is there; `unknown` if it is not. */
export type Lookup<Given extends [type: Unchecked, key: Unchecked]> = Given[0][Given[1]];

export type LookupInEach<Member, Key> = Member extends unknown ? Member[Key & keyof Member] : never;
