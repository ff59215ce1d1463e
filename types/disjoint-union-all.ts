import type { Fold } from './internal/flat/lists/fold.js';
import type { Repeated } from './internal/flat/lists/lists.js';

/**
 * `DisjointUnion` over a tuple or an array.
 *
 * @see {@link DisjointUnion} for two types.
 * @example
 * type Routes = DisjointUnionAll<[{ home: 1 }, { help: 2 }, { shop: 3 }]>;
 * //:: { home: 1; help: 2; shop: 3 }
 */
export type DisjointUnionAll<List> =
  Repeated<List> extends unknown ? Fold<'disjoint', List> : never;
