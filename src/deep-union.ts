import type { DeepUnionAll } from '../types/deep-union-all.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import { everywhere, mergeDeep } from './internal/deep/rules.js';
import { toObjects } from './internal/operands.js';

const rules = /* @__PURE__ */ everywhere();

/**
 * A `union` that goes down wherever both sides hold plain objects. `undefined`
 * on the right is skipped; arrays and all other values are replaced whole.
 *
 * @example
 * const config = deepUnion({ db: { host: 'localhost', port: 5432 } }, { db: { port: 6543 } });
 * //=> { db: { host: 'localhost', port: 6543 } }
 * //:: { db: { host: string; port: number } }
 */
export function deepUnion<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<DeepUnionAll<List>, Expected, Inferred>;
export function deepUnion(...operands: unknown[]): unknown {
  return mergeDeep(toObjects(operands, 'deepUnion: argument'), rules);
}
