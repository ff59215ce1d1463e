import type { MarkerOf } from './internal/keys/marker.js';

/**
 * What `replace` returns.
 *
 * @example
 * const clear: Replace<string[]> = replace([]);
 * const form = patch({ errors: ['empty'] }, { errors: clear });
 * //=> { errors: [] }
 */
export interface Replace<Value> extends MarkerOf<'replace'> {
  readonly [Symbol.replace]: Value;
}
