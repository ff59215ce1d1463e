import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule.js';

/**
 * The union of two operands that turn out to share no key; `never` if they
 * surely share one.
 *
 * @example
 * type Routes = DisjointUnion<{ home: 1; help?: 1 }, { help: 2; shop: 2 }>;
 * //:: { home: 1; help: 2; shop: 2 }
 */
export type DisjointUnion<Left, Right> = Left | Right extends unknown
  ? Combine<Rule<never, 'left', 'right'>, Left, Right>
  : never;
