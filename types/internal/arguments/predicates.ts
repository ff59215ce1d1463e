import type { Conflict } from '../../conflict.js';

/** @file The callbacks of `intersectionWhere` and `differenceWhere`. */

/**
 * A callback that tests each property of the object `Left`, given its value and its key. An object
 * shares every key with itself, so `Conflict<Left, Left, …>` gives all its values and keys.
 *
 * @example Parameters<Predicate<{ a: 1; b: 2 }>> //:: [value: 1 | 2, key: 'a' | 'b']
 */
export type Predicate<Left> = (
  value: Conflict<Left, Left, 'left'>,
  key: Conflict<Left, Left, 'key'>,
) => unknown;

/**
 * A `Predicate` that narrows the value to `Guard`. `Wider` is what the guard's parameter accepts
 * beyond the values of `Left`, so that `Guard` need not be among those.
 *
 * @example Parameters<TypeGuard<{ a: 1 }, string, string>>[0] //:: 1 | string
 */
export type TypeGuard<Left, Guard extends Conflict<Left, Left, 'left'> | Wider, Wider> = (
  value: Conflict<Left, Left, 'left'> | Wider,
  key: Conflict<Left, Left, 'key'>,
) => value is Guard;
