/** @file Names the kind of a value, for tests of built-ins and for error messages. */

/**
 * An object's `Object.prototype.toString` tag, such as `'Map'`; else `'null'` or the `typeof`.
 * Unlike `instanceof`, the tag also works for an object from another realm, such as an iframe.
 */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object') return typeof value;
  return Object.prototype.toString.call(value).slice(8, -1);
}
