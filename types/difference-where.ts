import type { Filtered } from './internal/flat/where.js';

/**
 * What is left of an object when a type guard for `Guard` drops the values that pass it.
 *
 * @example
 * type Row = DifferenceWhere<{ a: string | null; b: number; c: null; d: string }, null>;
 * //:: { a?: string; b: number; d: string }
 */
export type DifferenceWhere<Left, Guard> = Left | Guard extends unknown
  ? Filtered<false, Left, Guard>
  : never;
