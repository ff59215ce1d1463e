import type { Absent, Keyed } from './internal/keys/operands.js';

/**
 * What the functions merge: a falsy value, or an object that is no array, collection, promise, date
 * or function.
 *
 * @see {@link union}, which takes these.
 * @example
 * const stamp = <Entry extends Operand>(entry: Entry) => union(entry, { seen: true });
 * const stamped = stamp({ id: 7 });
 * //=> { id: 7, seen: true }
 */
export type Operand = Keyed | Absent;
