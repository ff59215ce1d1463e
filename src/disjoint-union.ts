import type { DisjointUnionAll } from '../types/disjoint-union-all.js';
import type { DisjointOperands } from '../types/internal/arguments/disjoint.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import { mergeWith } from './internal/merge.js';
import { toObjects } from './internal/operands.js';
import { withoutRepeats } from './internal/repeats.js';

/**
 * A `union` that refuses a repeated key: at compile time where two operands
 * surely share it, and else by throwing `DuplicateKeyError`.
 *
 * @example
 * const routes = disjointUnion({ home: '/' }, { shop: '/shop' });
 * //=> { home: '/', shop: '/shop' }
 * //:: { home: string; shop: string }
 */
export function disjointUnion<
  List extends DisjointOperands<List>,
  Expected = never,
  Inferred extends true = true,
>(
  ...operands: AllInContext<List, Expected, never>
): Returning<DisjointUnionAll<List>, Expected, Inferred>;
export function disjointUnion(...operands: unknown[]): unknown {
  return withoutRepeats((resolve) =>
    mergeWith(toObjects(operands, 'disjointUnion: argument'), resolve),
  );
}
