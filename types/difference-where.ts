import type { Filtered } from './internal/flat/where.js';

/**
 * Like type-fest's `ConditionalExcept`: the keys whose values are not of the type `Guard`. One
 * whose value may be is optional.
 *
 * @see {@link differenceWhere} for the function, {@link IntersectionWhere} for the other keys.
 * @example
 * type Row = DifferenceWhere<{ a: string | null; b: number; c: null; d: string }, null>;
 * //:: { a?: string; b: number; d: string }
 */
export type DifferenceWhere<Left, Guard> = Left | Guard extends unknown
  ? Filtered<false, Left, Guard>
  : never;
