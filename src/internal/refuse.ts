import { kindOf } from './kinds.js';

/**
 * Throws for a bad argument. `where` names the function and the list, as in
 * `'union: argument'`, and `index` counts from 0. The value is never shown,
 * only its kind, because it may be a secret.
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
