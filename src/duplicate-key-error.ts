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
  readonly keys: readonly unknown[];

  constructor(keys: readonly unknown[]) {
    // A key that is an object is not printed: its text could hold anything.
    const names = keys.map((key) => (Object(key) === key ? `[${typeof key}]` : String(key)));
    super(`disjointUnion: repeated keys: ${names.join(', ')}`);
    this.keys = keys;
  }
}
