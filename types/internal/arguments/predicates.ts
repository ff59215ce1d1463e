import type { Conflict } from '../../conflict.js';

/**
 * A test of an object's entries. `Conflict<Left, Left, …>` gives the types of all its values and
 * keys.
 */
export type Predicate<Left> = (
  value: Conflict<Left, Left, 'left'>,
  key: Conflict<Left, Left, 'key'>,
) => unknown;

/** The same as a type guard. `Wider` is what a guard takes beyond the object's values. */
export type TypeGuard<Left, Guard extends Conflict<Left, Left, 'left'> | Wider, Wider> = (
  value: Conflict<Left, Left, 'left'> | Wider,
  key: Conflict<Left, Left, 'key'>,
) => value is Guard;
