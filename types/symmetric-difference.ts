import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule.js';

/**
 * The keys that exactly one of two operands has.
 *
 * @example
 * type Changed = SymmetricDifference<{ a: 1; b: 1; c: 1 }, { b: 2; c?: 2; d: 2 }>;
 * //:: { a: 1; c?: 1; d: 2 }
 */
export type SymmetricDifference<Left, Right> = Left | Right extends unknown
  ? Combine<Rule<'none', 'left', 'right'>, Left, Right>
  : never;
