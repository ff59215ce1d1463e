import type { Combine } from './internal/flat/combine.js';
import type { UnionRule } from './internal/flat/rule.js';

/**
 * Every key of two operands; where both have one, the right's value.
 *
 * @example
 * type Merged = Union<{ id: number; name: string }, { id: string; admin?: true }>;
 * //:: { id: string; name: string; admin?: true }
 */
export type Union<Left, Right> = Left | Right extends unknown
  ? Combine<UnionRule, Left, Right>
  : never;
