import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule/rule.js';

/**
 * Like `Omit<Left, keyof Right> & Omit<Right, keyof Left>`: the keys that only one side has.
 *
 * @see {@link symmetricDifference} for the function.
 * @example
 * type Changed = SymmetricDifference<{ a: 1; b: 1; c: 1 }, { b: 2; c?: 2; d: 2 }>;
 * //:: { a: 1; c?: 1; d: 2 }
 */
export type SymmetricDifference<Left, Right> = Left | Right extends unknown
  ? Combine<Rule<'none', 'left', 'right'>, Left, Right>
  : never;
