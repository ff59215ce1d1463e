import type { Filtered } from './internal/flat/where.js';

/**
 * What is left of an object when a type guard for `Guard` keeps the values that pass it.
 *
 * @example
 * type Row = IntersectionWhere<{ a: string | null; b: number; c: null; d: string }, string>;
 * //:: { a?: string; d: string }
 */
export type IntersectionWhere<Left, Guard> = Left | Guard extends unknown
  ? Filtered<true, Left, Guard>
  : never;
