import type { Checked } from '../compiler/checked.js';
import type { Message, Refusal } from './refusals.js';
import type { KeyList, NamedElements } from '../keys/key-list.js';
import type { Name, NamesOfAny, SignatureKeys } from '../keys/keys.js';
import type { Objects } from '../keys/operands.js';
import type { Argument } from './argument.js';
import type { Unfit } from './expected.js';
import type { Misspelt } from './unknown-keys.js';

/**
 * @file The constraints of an argument that lists keys, as in `difference(user, ['password'])`.
 * They keep the keys literal, let the editor complete them, and reject those that the object lacks.
 */

/**
 * A constraint that accepts any key, and makes the compiler infer a literal and not `string` or
 * `number`: the template does that for strings, and `0` for numbers. The editor suggests the keys
 * `Known`, which the `& {}` keeps from being absorbed.
 *
 * @example ('other' extends LiteralKey<'id'> ? true : false) //:: true
 */
export type LiteralKey<Known = never> =
  Known | `${string & {}}` | (string & {}) | 0 | (number & {}) | symbol;

/**
 * A constraint that accepts any array or `Set` of keys, and infers `['a']` as a tuple of literals;
 * the `readonly []` asks for the tuple. The editor suggests the keys `Known`.
 *
 * @example (['other'] extends LiteralKeyList<'id'> ? true : false) //:: true
 */
export type LiteralKeyList<Known = never> = readonly [] | KeyList<LiteralKey<Known>>;

/**
 * A contextual type that keeps the argument of `difference(row, ['id'])` a tuple of literals where
 * a `Difference<T, 'id'>` is expected. The compiler first infers the argument's type `Right` from
 * that, as the key `'id'`, and would widen the list to `string[]`. This is `never` unless `Right`
 * is a key, and no list is assignable to it.
 *
 * @example KeyListContext<['id']> //:: never
 */
export type KeyListContext<Right> = [NoInfer<Right>] extends [PropertyKey] ? ListOfKeys : never;

/**
 * A tuple of keys that serves only as a contextual type. It has a name because that shows in the
 * error for a key that is passed without a list.
 */
type ListOfKeys = readonly [KeyOfList, ...KeyOfList[]] & Unfit;
type KeyOfList = LiteralKey;

/** The key types of the index signatures of any member of `Left`. */
type KnownSignatures<Left> = Left extends unknown ? SignatureKeys<Left> : never;

/**
 * The constraint of the second argument, `Right`, of `difference` and `intersection`: an operand or
 * a list of keys. It rejects a listed literal that `Left` lacks, and a key without a list.
 *
 * @example KeysOrOperand<{ a: 1; b: 2 }, ['typo']> //:: readonly ('a' | 'b')[]
 */
export type KeysOrOperand<Left, Right, Fault = ListFault<Left, Right>> = Checked<
  Fault,
  Argument | LiteralKeyList<NamesOfAny<Left & object>>,
  [Fault] extends [never] ? never : ListDemand<Objects<Left>, Right>
>;

/**
 * The keys that make `Right` a wrong argument: listed ones that `Left` lacks, and one that is
 * passed without a list. `never` if it is right. `Undistributed` keeps the full union of `Right`.
 */
type ListFault<Left, Right, Undistributed = Right> = Right extends readonly (keyof Left)[]
  ? never
  : Right extends KeyList
    ? Misspelt<Objects<Left>, NamedElements<Right>>
    : Right extends 0 | ''
      ? FalsyKey<Objects<Left>, Right, Undistributed>
      : Extract<Right, PropertyKey>;

/**
 * Detects an ambiguous argument `0` or `''`: gives its name if `Left` has such a key, and else
 * `never`. At run time it is a falsy operand, but the result type would read it as that key. In a
 * union with an object, as from `count && [key]`, it is falsy to both.
 */
type FalsyKey<Left, Key, Undistributed> = [Extract<Undistributed, object>] extends [never]
  ? Extract<Name<Key>, Name<NamesOfAny<Left>>>
  : never;

/**
 * What a wrong `Right` is checked against, to word the error. For an array that is an array of the
 * left's keys, so that the compiler points at the wrong element and suggests a key.
 */
type ListDemand<Left, Right> = Right extends readonly unknown[] | 0 | ''
  ? readonly (NamesOfAny<Left> | KnownSignatures<Left>)[]
  : Right extends KeyList
    ? Refusal<Misspelt<Left, NamedElements<Right>>, 'notInLeft', Right>
    : Right extends PropertyKey
      ? Message<'keyWithoutList'>
      : Right;
