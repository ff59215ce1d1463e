import type { Fold } from './internal/flat/lists/fold.js';
import type { Repeated } from './internal/flat/lists/lists.js';

/**
 * `UnionWith` over a tuple or an array.
 *
 * @see {@link UnionWith} for two types.
 * @example
 * type Totals = UnionAllWith<{ hits: number }[], number>;
 * //:: { hits?: number }
 */
export type UnionAllWith<List, Resolved> =
  Repeated<List> extends unknown ? Fold<'with', List, Resolved> : never;
