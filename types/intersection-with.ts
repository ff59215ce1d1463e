import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule/rule.js';

/**
 * Like `Record<keyof Left & keyof Right, Resolved>`, but a key that either side may lack is
 * optional.
 *
 * @see {@link intersectionWith} for the function.
 * @example
 * type Shared = IntersectionWith<{ a: 1; b: 1; c: 1 }, { b: 2; c?: 2 }, boolean>;
 * //:: { b: boolean; c?: boolean }
 */
export type IntersectionWith<Left, Right, Resolved> = Left | Right extends unknown
  ? Combine<Rule<'resolved', 'none', 'none', Resolved>, Left, Right>
  : never;
