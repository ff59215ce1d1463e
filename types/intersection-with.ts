import type { Combine } from './internal/flat/combine.js';
import type { Rule } from './internal/flat/rule.js';
import type { Operand } from './operand.js';

/**
 * The keys that both operands have, each holding `Resolved`.
 *
 * @example
 * type Shared = IntersectionWith<{ a: 1; b: 1; c: 1 }, { b: 2; c?: 2 }, boolean>;
 * //:: { b: boolean; c?: boolean }
 */
export type IntersectionWith<Left extends Operand, Right extends Operand, Resolved> =
  Left | Right extends unknown
  ? Combine<Rule<'resolved', 'none', 'none', Resolved>, Left, Right>
  : never;
