import type { Operand } from '../operand.js';

/** A list of operands. The second member makes a literal a tuple. */
export type OperandList = Iterable<ListItem> | readonly [ListItem?, ...ListItem[]];

/**
 * No value fits the second member. While the compiler has not inferred a list it
 * holds the items against this type, and would call every key excess without it.
 */
type ListItem = Operand | { [key: PropertyKey]: unknown; [Symbol.iterator]: never };
