import type { Combine } from './internal/combine.js';
import type { Fold, Repeated } from './internal/fold.js';
import type { Rule } from './internal/rule.js';
import type { Operand } from './operand.js';

/**
 * The union of two operands that turn out to share no key; `never` if they
 * surely share one.
 *
 * @example
 * type Routes = DisjointUnion<{ home: 1; help?: 1 }, { help: 2; shop: 2 }>;
 * //:: { home: 1; help: 2; shop: 2 }
 */
export type DisjointUnion<Left extends Operand, Right extends Operand> =
  Left | Right extends unknown
  ? Combine<Rule<never, 'left', 'right'>, Left, Right>
  : never;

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
