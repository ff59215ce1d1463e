import type { DisjointUnionAll } from '../types/disjoint-union.js';
import type { DisjointOperands } from '../types/internal/disjoint.js';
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
export function disjointUnion<List extends DisjointOperands<List>>(
  ...operands: List
): DisjointUnionAll<List>;
export function disjointUnion(...operands: unknown[]): unknown {
  return withoutRepeats((resolve) =>
    mergeWith(toObjects(operands, 'disjointUnion: argument'), resolve),
  );
}
