import type { Combine } from './internal/flat/combine.js';
import type { Nullish } from './internal/flat/rule/presence.js';
import type { UnionRule } from './internal/flat/rule/rule.js';

/**
 * A `Union` that skips `null` and `undefined`.
 *
 * @see {@link unionNonNullish} for the function, {@link UnionDefined} to keep `null`.
 * @example
 * type Row = UnionNonNullish<{ name: string }, { name: string | null; note: null }>;
 * //:: { name: string }
 */
export type UnionNonNullish<Left, Right> = Left | Right extends unknown
  ? Combine<UnionRule<Nullish>, Left, Right>
  : never;
