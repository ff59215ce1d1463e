import type { Fold } from './internal/flat/lists/fold.js';
import type { Repeated } from './internal/flat/lists/lists.js';

/**
 * `UnionNonNullish` over a tuple or an array.
 *
 * @see {@link UnionNonNullish} for two types.
 * @example
 * type Row = UnionNonNullishAll<[{ a: 1 }, { a: 2 | null }, { a: null }]>;
 * //:: { a: 1 | 2 }
 */
export type UnionNonNullishAll<List> =
  Repeated<List> extends unknown ? Fold<'nonNullish', List> : never;
