import type { Fold } from './internal/flat/fold.js';
import type { Repeated } from './internal/flat/lists.js';
import type { Operand } from './operand.js';

/**
 * `DisjointUnion` folded over a list.
 *
 * @example
 * type Routes = DisjointUnionAll<[{ home: 1 }, { help: 2 }, { shop: 3 }]>;
 * //:: { home: 1; help: 2; shop: 3 }
 */
export type DisjointUnionAll<List extends Iterable<Operand>> = Repeated<List> | 0 extends unknown
  ? Fold<'disjoint', List>
  : never;
