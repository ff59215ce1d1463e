import type { Listed, NamedElements, RequiredElements } from './internal/keys/key-list.js';
import type { AreNamed, Name } from './internal/keys/keys.js';

/**
 * Like `Record<Keys, Value>`, and `Keys` may also be a list. A key that the list only may hold is
 * optional.
 *
 * @see {@link fromKeys} for the function.
 * @example
 * type Blank = FromKeys<['name', 'email' | 'phone'], null>;
 * //:: { name: null; email?: null; phone?: null }
 */
export type FromKeys<Keys, Value> = Keys | Listed<Keys> extends unknown
  ? 0 extends 1 & Keys
    ? Keys
    : FromEach<Keys, Value, Extract<Keys, PropertyKey>>
  : never;

type FromEach<Keys, Value, Bare extends PropertyKey> = Keys extends PropertyKey
  ? WithValue<Value, Bare, never, never>
  : WithValue<Value, RequiredElements<Keys>, NamedElements<Keys>, OnlySignatures<Listed<Keys>>>;

type OnlySignatures<Key> = Key extends PropertyKey
  ? AreNamed<Key> extends true
    ? never
    : Key
  : never;

type WithValue<Value, RequiredKey extends PropertyKey, Named, Wide extends PropertyKey> = {
  [
    Key in keyof (Record<RequiredKey, 0> &
      Partial<Record<OptionalNames<Named, Name<RequiredKey>>, 0>> &
      Record<Wide, 0>)
  ]: Value;
} & {};

type OptionalNames<Key, RequiredKey> = Key extends PropertyKey
  ? Name<Key> extends RequiredKey
    ? never
    : Key
  : never;
