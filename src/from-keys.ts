import type { FromKeys } from '../types/from-keys.js';
import type { KeyListHint } from '../types/internal/key-list.js';
import { toKey, toKeyList } from './internal/arguments.js';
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
  for (const key of toKeyList(keys, where, 0)) put(result, toKey(key, where, 0), value);
  return result;
}
