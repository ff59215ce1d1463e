import type { DeepUnionAll } from '../types/deep-union.js';
import type { Operand } from '../types/operand.js';
import { mergeDeep } from './internal/deep.js';

/**
 * A `union` that goes down wherever both sides hold plain objects. `undefined`
 * on the right is skipped; arrays and all other values are replaced whole.
 *
 * @example
 * const config = deepUnion({ db: { host: 'localhost', port: 5432 } }, { db: { port: 6543 } });
 * //=> { db: { host: 'localhost', port: 6543 } }
 * //:: { db: { host: string; port: number } }
 */
export function deepUnion<List extends readonly Operand[]>(...operands: List): DeepUnionAll<List>;
export function deepUnion(...operands: unknown[]): unknown {
  return mergeDeep(operands, {});
}
