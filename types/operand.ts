import type { Absent, Keyed } from './internal/keys/operands.js';

/**
 * What keywise merges: an object, or a falsy value for an empty one.
 * Arrays, collections, promises, dates and functions do not fit.
 *
 * @example
 * const stamp = <Entry extends Operand>(entry: Entry) => union(entry, { seen: true });
 * const stamped = stamp({ id: 7 });
 * //=> { id: 7, seen: true }
 */
export type Operand = Keyed | Absent;
