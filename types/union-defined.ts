import type { Combine } from './internal/flat/combine.js';
import type { Unset } from './internal/flat/rule/presence.js';
import type { UnionRule } from './internal/flat/rule/rule.js';

/**
 * A `Union` that skips `undefined`.
 *
 * @see {@link unionDefined} for the function, {@link UnionNonNullish} to skip `null` too.
 * @example
 * type Options = UnionDefined<{ retries: number }, { retries?: number; tag: string | undefined }>;
 * //:: { retries: number; tag?: string }
 */
export type UnionDefined<Left, Right> = Left | Right extends unknown
  ? Combine<UnionRule<Unset>, Left, Right>
  : never;
