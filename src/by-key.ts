import type { RuleTree } from '../types/deep-union-options.js';
import { toKey } from './internal/arguments.js';
import type { Key } from './internal/keys.js';
import { isPlain } from './internal/objects/containers.js';
import { refuse } from './internal/refuse.js';

/**
 * Like lodash's `unionBy`, but items that match are merged, by rules of their own.
 *
 * @param name - The key that identifies an item.
 * @param rules - Rules for the keys of an item, in the form of the option `at`.
 * @throws {TypeError} If `name` is no key, or `rules` is no object.
 * @see {@link createDeepUnion}, whose option `at` takes this rule.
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
 * Like lodash's `unionBy`, but items that match are merged deeply, in the left one's place. The
 * others are appended.
 *
 * @param name - The key that identifies an item.
 * @throws {TypeError} If `name` is no key.
 * @see {@link createDeepUnion}, whose option `at` takes this rule.
 * @example
 * const merge = createDeepUnion({ at: { rows: byKey('id') } });
 * const table = merge({ rows: [{ id: 1, a: 1 }] }, { rows: [{ id: 1, b: 2 }] });
 * //=> { rows: [{ id: 1, a: 1, b: 2 }] }
 * //:: { rows: { id: number; a?: number; b?: number }[] }
 */
export function byKey<Name extends PropertyKey>(name: Name): readonly ['byKey', Name];
export function byKey(
  name: PropertyKey,
  rules?: RuleTree | number,
): readonly ['byKey', Key, RuleTree?] {
  const where = 'byKey: argument';
  const key = toKey(name, where, 0, 'is');
  // A number is ignored, as `names.map(byKey)` passes the index as the second argument.
  if (rules === undefined || typeof rules === 'number') return ['byKey', key];
  return isPlain(rules) ? ['byKey', key, rules] : refuse(rules, where, 1, 'use an object of rules');
}
