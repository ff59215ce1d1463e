import type { RuleTree } from '../types/deep-union-options.js';
import { toKey } from './internal/arguments.js';
import { isPlain } from './internal/objects/containers.js';
import { refuse } from './internal/refuse.js';

/**
 * `byKey(name)` with a tree of rules, as `at` takes, for the items that merge.
 *
 * @example
 * const merge = createDeepUnion({ at: { rows: byKey('id', { tags: 'concat' }) } });
 * const table = merge({ rows: [{ id: 1, tags: ['a'] }] }, { rows: [{ id: 1, tags: ['b'] }] });
 * //=> { rows: [{ id: 1, tags: ['a', 'b'] }] }
 */
export function byKey<Name extends PropertyKey, Rules extends RuleTree>(
  name: Name,
  rules: Rules,
): readonly ['byKey', Name, Rules];
/**
 * A rule for the option `at`: array items with the same value under `name`
 * merge deeply, in the left's place, and the others are appended.
 *
 * @example
 * const merge = createDeepUnion({ at: { rows: byKey('id') } });
 * const table = merge({ rows: [{ id: 1, a: 1 }] }, { rows: [{ id: 1, b: 2 }] });
 * //=> { rows: [{ id: 1, a: 1, b: 2 }] }
 * //:: { rows: { id: number; a?: number; b?: number }[] }
 */
export function byKey<Name extends PropertyKey>(name: Name): readonly ['byKey', Name];
export function byKey(name: unknown, rules?: unknown): unknown {
  const where = 'byKey: argument';
  const key = toKey(name, where, 0, 'is');
  // `names.map(byKey)` passes an index.
  if (rules === undefined || typeof rules === 'number') return ['byKey', key];
  return isPlain(rules) ? ['byKey', key, rules] : refuse(rules, where, 1, 'use an object of rules');
}
