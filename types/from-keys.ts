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

/**
 * `FromKeys` for each member of `Keys`. A list gives an object of its own. Members that are keys
 * give one object together, so `KeyUnion` has all of them, undistributed.
 */
type FromEach<Keys, Value, KeyUnion extends PropertyKey> = Keys extends PropertyKey
  ? WithValue<Value, KeyUnion, never, never>
  : WithValue<Value, RequiredElements<Keys>, NamedElements<Keys>, OnlySignatures<Listed<Keys>>>;

/** The keys that make an index signature, such as `string`, without the named ones. */
type OnlySignatures<Key> = Key extends PropertyKey
  ? AreNamed<Key> extends true
    ? never
    : Key
  : never;

/**
 * An object with `Value` under every key: `RequiredKey` as required keys, the rest of `Named` as
 * optional keys, and `Wide` as index signatures.
 */
type WithValue<Value, RequiredKey extends PropertyKey, Named, Wide extends PropertyKey> = {
  [
    Key in keyof (Record<RequiredKey, 0> &
      Partial<Record<OptionalNames<Named, Name<RequiredKey>>, 0>> &
      Record<Wide, 0>)
  ]: Value;
} & {};

/** The members of `Key` that are not in `RequiredKey`, compared as at run time: `1` is `'1'`. */
type OptionalNames<Key, RequiredKey> = Key extends PropertyKey
  ? Name<Key> extends RequiredKey
    ? never
    : Key
  : never;
