import type { KeyList, Listed, NamedElements, SureKeys } from './internal/key-list.js';
import type { AreNamed, Name } from './internal/keys.js';

/**
 * An object with one value under every listed key. A tuple's single literals
 * and a bare union of keys are required; other keys are optional.
 *
 * @example
 * type Blank = FromKeys<['name', 'email' | 'phone'], null>;
 * //:: { name: null; email?: null; phone?: null }
 */
export type FromKeys<Keys extends KeyList | PropertyKey, Value> =
  Keys | Listed<Keys> extends unknown
  ? 0 extends 1 & Keys
    ? Keys
    : FromEach<Keys, Value, Extract<Keys, PropertyKey>>
  : never;

type FromEach<Keys, Value, Bare extends PropertyKey> = Keys extends PropertyKey
  ? Filled<Value, Bare, never, never>
  : Filled<Value, SureKeys<Keys>, NamedElements<Keys>, Signatures<Listed<Keys>>>;

type Signatures<Key> = Key extends PropertyKey ? (AreNamed<Key> extends true ? never : Key) : never;

type Filled<Value, Sure extends PropertyKey, Named, Wide extends PropertyKey> = {
  [
    Key in keyof (Record<Sure, 0> & Partial<Record<Unsure<Named, Name<Sure>>, 0>> & Record<Wide, 0>)
  ]: Value;
} & {};

type Unsure<Key, Sure> = Key extends PropertyKey ? (Name<Key> extends Sure ? never : Key) : never;
