import type { Indexable, Lookup } from '../../compiler/unchecked.js';
import type { KeyFlags, OptionalFlags, OptionalKeys } from '../../keys/keys.js';
import type { Absorbed } from './empty.js';
import type { Present } from '../rule/presence.js';

/**
 * @file The fastest path: a plain union of two objects whose keys are all literal strings. Most
 * calls are this. As it need not work out which keys are removed, it costs half as much as the path
 * for any operation on such objects.
 */

/**
 * The type of `{ ...left, ...right }`, for operands that have only literal string keys and cannot
 * be falsy. The test asks whether `Right` has an optional key. Without `strictNullChecks` it always
 * says yes, which is safe.
 *
 * @example Overlay<{ a: 1; b: 1 }, { b: 2; c?: 2 }> //:: { a: 1; b: 2; c?: 2 }
 */
export type Overlay<Left, Right> = Right extends unknown
  ? undefined extends Lookup<[KeyFlags<Right>, keyof Right]>
    ? UnderOptional<Left, Right>
    : UnderRequired<Left, Right, KeyFlags<Right>, RequiredOwners<keyof Right>>
  : never;

/**
 * The type of `{ ...left, ...right }` where all the right's keys are required. `RightKeys` is an
 * object with those keys, and `Owners` gives `'left'` or `'right'` for each key: whose value it
 * gets. In the intersection a key is optional only if no part requires it, just as in a spread.
 */
type UnderRequired<Left, Right, RightKeys, Owners extends Indexable> = Left extends unknown
  ? FromOneSide<KeyFlags<Left> & RightKeys, Operands<Left, Right>, Owners>
  : never;

/**
 * The type of `{ ...left, ...right }` where the right has optional keys, under which the left's
 * value may remain.
 */
type UnderOptional<Left, Right> = Left extends unknown
  ? Filled<
      KeyFlags<Left> & KeyFlags<Right>,
      Operands<Left, Present<Right>>,
      OptionalOwners<keyof Right, OptionalKeys<KeyFlags<Right>, keyof Left & keyof Right>>
    >
  : never;

/**
 * The type of `{ ...left, ...right }` where the right operand may be falsy, so that all its keys
 * count as optional. Both have only literal string keys.
 *
 * @example OverlayOrLeft<{ a: 1 }, { a: 2; b: 2 }> //:: { a: 1 | 2; b?: 2 }
 */
export type OverlayOrLeft<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Filled<
        KeyFlags<Left> & OptionalFlags<Right>,
        Operands<Left, Present<Right>>,
        OptionalOwners<keyof Right, keyof Left>
      >
    : never
  : never;

type Operands<Left, Right> = { left: Left; right: Right };

/**
 * A table of the operand that gives each key its value: `'right'` for `RightKey`, and else
 * `'left'`. A lookup here is cheaper than a conditional type. It holds names and not the operands'
 * types, as the compiler would otherwise revisit every earlier merge of a chain through this
 * intersection.
 */
type RequiredOwners<RightKey extends PropertyKey> = { [_ in RightKey]: 'right' } & OtherKeys;

/**
 * A table of the operand that gives each key its value: `'right'` for `RightKey`, but
 * `'left' | 'right'` for those that are also among `Either`, and `'left'` for any other key.
 */
type OptionalOwners<RightKey extends PropertyKey, Either> = {
  [Key in RightKey]: Key extends Either ? 'left' | 'right' : 'right';
} & OtherKeys;

/** The default in a table of which operand gives each key its value: the left one. */
interface OtherKeys {
  [key: string]: 'left';
}

/**
 * An object with the keys of `All`. For each key, `Owners` names one or more of the objects in
 * `Sides`, and the property type is the union of theirs.
 *
 * @example Filled<{ a: 0 }, { left: { a: 1 }; right: { a: 2 } }, { a: 'left' | 'right' }>
 *   //:: { a: 1 | 2 }
 */
export type Filled<All, Sides extends Indexable, Owners extends Indexable> = {
  -readonly [Key in keyof All]: Absorbed<Sides[Owners[Key]][Key], Owners[Key]>;
} & {};

/**
 * An object with the keys of `All`. For each key, `Owners` names the one object in `Sides`,
 * `'left'` or `'right'`, that supplies its type.
 */
type FromOneSide<All, Sides extends Indexable, Owners extends Indexable> = {
  -readonly [Key in keyof All]: Sides[Owners[Key]][Key];
} & {};
