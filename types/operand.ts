import type { Absent, Keyed } from './internal/keys/operands.js';

/**
 * Like `object`, plus the falsy values, and without arrays, collections, promises, dates and
 * functions: what the functions merge.
 *
 * @see {@link union}, which takes these.
 * @example
 * const stamp = <Entry extends Operand>(entry: Entry) => union(entry, { seen: true });
 * const stamped = stamp({ id: 7 });
 * //=> { id: 7, seen: true }
 */
export type Operand = Keyed | Absent;
