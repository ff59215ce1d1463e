import { nameOf } from './internal/keys.js';

/**
 * What `disjointUnion` throws for repeated keys. Its message holds no values.
 *
 * @example
 * const error = new DuplicateKeyError(['home']);
 * const repeated = error.keys;
 * //=> ['home']
 */
export class DuplicateKeyError extends Error {
  override name = 'DuplicateKeyError';
  /** Every repeated key, once. Those of a `Map` can be anything. */
  declare readonly keys: readonly unknown[];

  constructor(keys: readonly unknown[]) {
    super(`disjointUnion: repeated keys: ${keys.map(nameOf).join(', ')}`);
    this.keys = keys;
  }
}
