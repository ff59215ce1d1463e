import type { Combine } from './internal/flat/combine.js';
import type { UnionRule } from './internal/flat/rule.js';
import type { Operand } from './operand.js';

/**
 * Every key of two operands; where both have one, the right's value.
 *
 * @example
 * type Merged = Union<{ id: number; name: string }, { id: string; admin?: true }>;
 * //:: { id: string; name: string; admin?: true }
 */
export type Union<Left extends Operand, Right extends Operand> = Left | Right extends unknown
  ? Combine<UnionRule, Left, Right>
  : never;
