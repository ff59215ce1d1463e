import { kindOf } from './kinds.js';

/** @file The `TypeError` for a bad argument. */

/**
 * Throws a `TypeError` such as "union: argument 2 is Promise; await it". `where` is the text before
 * the number, here `'union: argument'`, and `index` counts from 0. Only the value's kind is
 * printed, because the value may be a secret.
 */
export function refuse(
  value: unknown,
  where: string,
  index: number,
  advice: string,
  verb = 'is',
): never {
  throw new TypeError(`${where} ${index + 1} ${verb} ${kindOf(value)}; ${advice}`);
}
