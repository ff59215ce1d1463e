import type { DeepChangesFor, GivenChanges } from './internal/changes/parameters.js';

/**
 * The function that `createDeepPatch` returns: a `deepPatch` on a `Config`, with other rules.
 *
 * @see {@link createDeepPatch}, {@link DeepChanges} for the type of a layer.
 * @example
 * const layer: DeepPatchFunction<{ days: string[] }> = createDeepPatch({ arrays: 'concat' });
 * const days = layer({ days: ['mon'] }, { days: ['tue'] }).days;
 * //=> ['mon', 'tue']
 */
export interface DeepPatchFunction<in out Config> {
  /**
   * @param base - The first layer, which is complete. It is not written to.
   * @param layers - Changes, applied from left to right. A falsy value changes nothing.
   */
  <Given extends GivenChanges = [], Inferred = true>(
    base: Config,
    ...layers: DeepChangesFor<Config, Given, 'deep', Inferred>
  ): Config;
}
