import { define, nameOf } from './internal/keys.js';

/**
 * The key by which `instanceof` recognizes this error across the ESM and the CJS build. Each has
 * its own class, but `Symbol.for` gives both the same symbol.
 */
const BRAND = /* @__PURE__ */ Symbol.for('keywise.DuplicateKeyError');

/**
 * What `disjointUnion` throws for repeated keys. Its message holds no values.
 *
 * @example
 * const error = new DuplicateKeyError(['home']);
 * const repeated = error.keys;
 * //=> ['home']
 */
export class DuplicateKeyError extends Error {
  /** Every repeated key, once. Those of a `Map` can be anything. */
  readonly keys: readonly unknown[];

  constructor(keys: readonly unknown[]) {
    super(`disjointUnion: repeated keys: ${keys.map(nameOf).join(', ')}`);
    // Not a class field, as the CJS build would rename a class that initializes one.
    this.name = 'DuplicateKeyError';
    this.keys = keys;
    define(this, BRAND, true, false);
  }

  /** Makes `instanceof` true for an error from the other build, ESM or CJS. A subclass is tested as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (super[Symbol.hasInstance](value)) return true;
    // The brand counts only for this class, not for a subclass. `this !== DuplicateKeyError` would
    // be simpler, but the bundler would rename a class that refers to itself.
    const isSubclass = Object.getPrototypeOf(this) !== Error;
    return !isSubclass && value instanceof Error && BRAND in value;
  }
}
