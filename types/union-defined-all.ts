import type { Fold } from './internal/flat/lists/fold.js';
import type { Repeated } from './internal/flat/lists/lists.js';

/**
 * `UnionDefined` over a tuple or an array.
 *
 * @see {@link UnionDefined} for two types.
 * @example
 * type Options = UnionDefinedAll<[{ a: 1 }, { a?: 2 }, { a: undefined }]>;
 * //:: { a: 1 | 2 }
 */
export type UnionDefinedAll<List> = Repeated<List> extends unknown ? Fold<'defined', List> : never;
