import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule/rule.js';

/**
 * Like `Left & Right` for objects that share no key; `never` if both require the same one.
 *
 * @see {@link disjointUnion} for the function, {@link Union} to let the right win.
 * @example
 * type Routes = DisjointUnion<{ home: 1; help?: 1 }, { help: 2; shop: 2 }>;
 * //:: { home: 1; help: 2; shop: 2 }
 */
export type DisjointUnion<Left, Right> = Left | Right extends unknown
  ? Combine<Rule<never, 'left', 'right'>, Left, Right>
  : never;
