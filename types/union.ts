import type { Combine } from './internal/flat/combine.js';
import type { UnionRule } from './internal/flat/rule/rule.js';

/**
 * Like `Left & Right`, but where both have a key the right one wins, as in a spread.
 *
 * @see {@link union} for the function, {@link DeepUnion} for nested objects.
 * @example
 * type Merged = Union<{ id: number; name: string }, { id: string; admin?: true }>;
 * //:: { id: string; name: string; admin?: true }
 */
export type Union<Left, Right> = Left | Right extends unknown
  ? Combine<UnionRule, Left, Right>
  : never;
