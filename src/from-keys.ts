import type { FromKeys } from '../types/from-keys.js';
import type { Returning, ValueContext } from '../types/internal/arguments/expected.js';
import type { LiteralKeyList } from '../types/internal/arguments/key-list.js';
import type { Listed } from '../types/internal/keys/key-list.js';
import { toKeyList, toKeys } from './internal/key-list.js';
import { put } from './internal/keys.js';
import type { Dict } from './internal/keys.js';

/**
 * Like Python's `dict.fromkeys`: an object with the same value under every key.
 *
 * @param keys - An array or a `Set` of keys.
 * @param value - The value for each; it is not copied.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If `keys` is no array or `Set` of strings, numbers and symbols.
 * @see {@link union} to fill the result in.
 * @example
 * const padded = union(fromKeys(['name', 'email'], null), { name: 'Ethel' });
 * //=> { name: 'Ethel', email: null }
 * //:: { name: string; email: null }
 */
export function fromKeys<
  Keys extends LiteralKeyList,
  Value,
  Expected = never,
  Inferred extends true = true,
>(
  keys: Keys,
  value: Value | ValueContext<Expected, Listed<Keys>>,
): Returning<FromKeys<Keys, Value>, Expected, Inferred>;
export function fromKeys(keys: Iterable<unknown>, value: unknown): Dict {
  const where = 'fromKeys: argument';
  const result: Dict = {};
  for (const key of toKeys(toKeyList(keys, where, 0), where, 0)) put(result, key, value);
  return result;
}
