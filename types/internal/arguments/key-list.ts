import type { Checked } from '../compiler/checked.js';
import type { Message, Refusal } from './refusals.js';
import type { KeyList, NamedElements } from '../keys/key-list.js';
import type { Name, NamesOfAny, SignatureKeys } from '../keys/keys.js';
import type { Objects } from '../keys/operands.js';
import type { Argument } from './argument.js';
import type { Unassignable } from './expected.js';
import type { Misspelt } from './unknown-keys.js';

/**
 * Any key, written so that a literal keeps its type and `[]` makes a tuple.
 * The empty pattern does for strings what `0` does for numbers.
 */
export type KeyHint<Known = never> =
  Known | `${string & {}}` | (string & {}) | 0 | (number & {}) | symbol;

export type KeyListHint<Known = never> = readonly [] | KeyList<KeyHint<Known>>;

/**
 * A contextual type that keeps `['id']` a tuple of literals. It is needed where the expected type,
 * such as `Difference<T, 'id'>`, has made `Right` a string for the moment. No list is assignable to it.
 */
export type KeyListContext<Right> = [NoInfer<Right>] extends [PropertyKey] ? ListOfKeys : never;

/** Named, because the error for a bare key shows it. */
type ListOfKeys = readonly [ListedKey, ...ListedKey[]] & Unassignable;
type ListedKey = KeyHint;

type KnownSignatures<Left> = Left extends unknown ? SignatureKeys<Left> : never;

/** The right-hand side of `difference` and `intersection`, with its literals checked. */
export type KeysOrOperand<Left, Right, Fault = ListFault<Left, Right>> = Checked<
  Fault,
  Argument | KeyListHint<NamesOfAny<Left & object>>,
  [Fault] extends [never] ? never : ListDemand<Objects<Left>, Right>
>;

type ListFault<Left, Right, Undistributed = Right> = Right extends readonly (keyof Left)[]
  ? never
  : Right extends KeyList
    ? Misspelt<Objects<Left>, NamedElements<Right>>
    : Right extends 0 | ''
      ? BareKey<Objects<Left>, Right, Undistributed>
      : Extract<Right, PropertyKey>;

/** A lone `0` or `''` is empty at run time and a bare key to the types, so it may name no key. */
type BareKey<Left, Key, Undistributed> = [Extract<Undistributed, object>] extends [never]
  ? Extract<Name<Key>, Name<NamesOfAny<Left>>>
  : never;

/**
 * An array is held against the left's keys, so the compiler points at the element and suggests one.
 */
type ListDemand<Left, Right> = Right extends readonly unknown[] | 0 | ''
  ? readonly (NamesOfAny<Left> | KnownSignatures<Left>)[]
  : Right extends KeyList
    ? Refusal<Misspelt<Left, NamedElements<Right>>, 'notInLeft', Right>
    : Right extends PropertyKey
      ? Message<'bareKey'>
      : Right;
