import type { FromKeys } from '../types/from-keys.js';
import type { KeyListHint } from '../types/internal/key-list.js';
import { toKeyList } from './internal/arguments.js';
import { toKeys } from './internal/key-list.js';
import { put } from './internal/keys.js';
import type { Dict } from './internal/operands.js';

/**
 * An object with one value under every key of a list (an array or a `Set`).
 *
 * @example
 * const padded = union(fromKeys(['name', 'email'], null), { name: 'Ethel' });
 * //=> { name: 'Ethel', email: null }
 * //:: { name: string; email: null }
 */
export function fromKeys<Keys extends KeyListHint, Value>(
  keys: Keys,
  value: Value,
): FromKeys<Keys, Value>;
export function fromKeys(keys: unknown, value: unknown): unknown {
  const where = 'fromKeys: argument';
  const result: Dict = {};
  for (const key of toKeys(toKeyList(keys, where, 0), where, 0)) put(result, key, value);
  return result;
}
