import type { Combine } from './internal/combine.js';
import type { Fold, Repeated } from './internal/fold.js';
import type { Nullish } from './internal/presence.js';
import type { UnionRule } from './internal/rule.js';
import type { Operand } from './operand.js';

/**
 * A `Union` in which a key that holds `null` or `undefined` counts as absent.
 *
 * @example
 * type Row = UnionNonNullish<{ name: string }, { name: string | null; note: null }>;
 * //:: { name: string }
 */
export type UnionNonNullish<Left extends Operand, Right extends Operand> =
  Left | Right extends unknown
  ? Combine<UnionRule<Nullish>, Left, Right>
  : never;

/**
 * `UnionNonNullish` folded over a list.
 *
 * @example
 * type Row = UnionNonNullishAll<[{ a: 1 }, { a: 2 | null }, { a: null }]>;
 * //:: { a: 1 | 2 }
 */
export type UnionNonNullishAll<List extends Iterable<Operand>> = Repeated<List> | 0 extends unknown
  ? Fold<'nonNullish', List>
  : never;
