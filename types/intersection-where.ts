import type { Filtered } from './internal/flat/where.js';

/**
 * Like type-fest's `ConditionalPick`: the keys whose values are of the type `Guard`. One whose
 * value only may be is optional.
 *
 * @see {@link intersectionWhere} for the function, {@link DifferenceWhere} for the other keys.
 * @example
 * type Row = IntersectionWhere<{ a: string | null; b: number; c: null; d: string }, string>;
 * //:: { a?: string; d: string }
 */
export type IntersectionWhere<Left, Guard> = Left | Guard extends unknown
  ? Filtered<true, Left, Guard>
  : never;
