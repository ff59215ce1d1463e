import type { MarkerOf } from './internal/keys/marker.js';

/**
 * What `ifPresent` returns.
 *
 * @example
 * const tick: IfPresent<{ done: boolean }> = ifPresent({ done: true });
 * const board = patch({ card: { done: false } }, { card: tick });
 * //=> { card: { done: true } }
 */
export interface IfPresent<Changes> extends MarkerOf<'ifPresent'> {
  readonly [Symbol.match]: Changes;
}
