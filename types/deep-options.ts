/**
 * The options of `createDeepUnion` that cannot change a result's shape, so this type can annotate a
 * parameter.
 *
 * @see {@link DeepUnionOptions} for all options.
 * @example
 * const options = { arrays: 'concat' } satisfies DeepOptions;
 * const merged = createDeepUnion(options)({ days: ['mon'] }, { days: ['tue'] });
 * //=> { days: ['mon', 'tue'] }
 */
export interface DeepOptions {
  /** Right-hand values that count as absent. The default is `'undefined'`. */
  readonly skip?: 'undefined' | 'nullish' | 'nothing' | undefined;
  /**
   * What two arrays give. The default is `'replace'`; `'prepend'` puts the right's items first, and
   * `'unique'` joins them without repeats.
   */
  readonly arrays?: 'replace' | 'concat' | 'prepend' | 'unique' | undefined;
  /** With `'merge'`, two `Set`s unite and two `Map`s merge deeply. The default is `'replace'`. */
  readonly collections?: 'replace' | 'merge' | undefined;
  /**
   * With `'merge'`, an instance on the right merges as a plain object if its class has no methods.
   * The default is `'replace'`.
   */
  readonly instances?: 'replace' | 'merge' | undefined;
  /** Share no plain object, array, `Map` or `Set` with the operands. The default is `false`. */
  readonly clone?: boolean | undefined;
  /**
   * Decides two values that no other rule merged. `path` holds the keys
   * down to them, a `Map`'s too.
   */
  resolve?(this: void, left: unknown, right: unknown, path: unknown[]): unknown;
}
