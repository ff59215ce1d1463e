import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule/rule.js';

/**
 * A `Union` in which a key that both sides have holds `Resolved`.
 *
 * @see {@link unionWith} for the function.
 * @example
 * type Joined = UnionWith<{ a: 1; b: 1 }, { b: 2; c: 2 }, 'both'>;
 * //:: { a: 1; b: 'both'; c: 2 }
 */
export type UnionWith<Left, Right, Resolved> = Left | Right extends unknown
  ? Combine<Rule<'resolved', 'left', 'right', Resolved>, Left, Right>
  : never;
