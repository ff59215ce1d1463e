import type { Fold } from './internal/flat/fold.js';
import type { Repeated } from './internal/flat/lists.js';
import type { Operand } from './operand.js';

/**
 * `UnionDefined` folded over a list.
 *
 * @example
 * type Options = UnionDefinedAll<[{ a: 1 }, { a?: 2 }, { a: undefined }]>;
 * //:: { a: 1 | 2 }
 */
export type UnionDefinedAll<List extends Iterable<Operand>> = Repeated<List> | 0 extends unknown
  ? Fold<'defined', List>
  : never;
