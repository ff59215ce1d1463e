import type { MarkerOf } from './internal/keys/marker.js';

/**
 * The marker that `replace` returns.
 *
 * @see {@link DeepChangesWithMarkers} for changes that may hold one.
 * @example
 * const clear: Replace<string[]> = replace([]);
 * const form = patch({ errors: ['empty'] }, { errors: clear });
 * //=> { errors: [] }
 */
export interface Replace<Value> extends MarkerOf<'replace'> {
  readonly [Symbol.replace]: Value;
}
