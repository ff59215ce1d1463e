import type { Combine } from './internal/flat/combine.js';
import type { Nullish } from './internal/flat/presence.js';
import type { UnionRule } from './internal/flat/rule.js';

/**
 * A `Union` in which a key that holds `null` or `undefined` counts as absent.
 *
 * @example
 * type Row = UnionNonNullish<{ name: string }, { name: string | null; note: null }>;
 * //:: { name: string }
 */
export type UnionNonNullish<Left, Right> = Left | Right extends unknown
  ? Combine<UnionRule<Nullish>, Left, Right>
  : never;
