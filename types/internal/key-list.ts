import type { FromKeys } from '../from-keys.js';
import type { Operand } from '../operand.js';
import type { Checked, Refusal } from './checked.js';
import type { AreNamed, Name, NamedKeys, SignatureKeys } from './keys.js';
import type { IsUnknown } from './signatures.js';
import type { Objects } from './operands.js';
import type { IsSingle } from './unions.js';

/** An optional element of a tuple can be `undefined`, which stands for no key. */
export type KeyList<Key = PropertyKey> = readonly (Key | undefined)[] | ReadonlySet<Key>;

/** Every key that a list may hold. */
export type Listed<List> = List extends Iterable<infer Key> ? Key & PropertyKey : never;

/** The keys that a list surely holds: a tuple's required single literals. */
export type SureKeys<List> = List extends readonly unknown[]
  ? | Leading<List, keyof List & `${number}`>
    | (number extends List['length'] ? Trailing<List> : never)
  : never;

type Leading<List, Index extends keyof List> = Index extends unknown
  ? List extends Record<Index, unknown>
    ? Literal<List[Index]>
    : never
  : never;

type Trailing<List> = List extends readonly [...infer Start, infer Last]
  ? Literal<Last> | Trailing<Start>
  : never;

type Literal<Key> = [IsSingle<Name<Key>>, AreNamed<Key & PropertyKey>] extends [true, true]
  ? Key & PropertyKey
  : never;

/** The named keys that a list may hold, even beside an element of type `string`. */
export type NamedElements<List> = List extends readonly unknown[]
  ? { [Index in keyof List]-?: Named<List[Index]> }[number]
  : Named<Listed<List>>;

type Named<Key> = Key extends PropertyKey ? (AreNamed<Key> extends true ? Key : never) : never;

/** A key list, or a bare union of keys, as an operand that has those keys. */
export type AsOperand<Right, Whole = Right> = Right extends PropertyKey
  ? Record<Extract<Whole, PropertyKey>, 0>
  : Right extends KeyList
    ? FromKeys<Right, 0>
    : Right;

/**
 * Any key, written so that a literal keeps its type and `[]` makes a tuple.
 * The empty pattern does for strings what `0` does for numbers.
 */
export type KeyHint<Known = never> =
  Known | `${string & {}}` | (string & {}) | 0 | (number & {}) | symbol;

export type KeyListHint<Known = never> = readonly [] | KeyList<KeyHint<Known>>;

type KnownKeys<Left> = Left extends unknown ? NamedKeys<Left> : never;
type KnownSignatures<Left> = Left extends unknown ? SignatureKeys<Left> : never;

/** The literals among `Key` that no member of the left has. */
type Misspelt<Left, Key> = Key extends unknown
  ? false extends IsUnknown<Left, Key>
    ? never
    : Key
  : never;

/** The right-hand side of `difference` and `intersection`, with its literals checked. */
export type KeysOrOperand<Left, Right> = Checked<
  Misspelt<Objects<Left>, NamedElements<Extract<Right, KeyList>>>,
  Operand | KeyListHint<KnownKeys<Left & object>>,
  Demand<Objects<Left>, Right>
>;

/** An array is held against the left's keys, so the compiler points at the element and suggests one. */
type Demand<Left, Right> = Right extends readonly unknown[]
  ? readonly (KnownKeys<Left> | KnownSignatures<Left>)[]
  : Right extends KeyList
    ? Refusal<Misspelt<Left, NamedElements<Right>>, Right, 'is not in the left operand'>
    : Right;
