/** An object's built-in tag, which holds across realms, or a primitive's type. */
export const kindOf = (value: unknown): string =>
  typeof value !== 'object'
    ? typeof value
    : value
      ? Object.prototype.toString.call(value).slice(8, -1)
      : 'null';

/** The compiler knows that a call ends its branch only if the constant's own type says so. */
type Refuse = (
  value: unknown,
  where: string,
  index: number,
  advice: string,
  verb?: 'is' | 'holds',
) => never;

/**
 * Throws for a bad argument. `where` names the function and the list, as in
 * `'union: argument'`, and `index` counts from 0. The value is never shown,
 * only its kind, because it may be a secret.
 */
export const refuse: Refuse = (value, where, index, advice, verb = 'is'): never => {
  throw new TypeError(`${where} ${index + 1} ${verb} ${kindOf(value)}; ${advice}`);
};
