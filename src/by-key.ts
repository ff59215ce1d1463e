import { toKey } from './internal/arguments.js';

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
export function byKey(name: unknown): unknown {
  return ['byKey', toKey(name, 'byKey: argument', 0, 'is')];
}
