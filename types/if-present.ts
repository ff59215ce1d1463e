import type { MarkerOf } from './internal/keys/marker.js';

/**
 * The marker that `ifPresent` returns.
 *
 * @see {@link DeepChangesWithMarkers} for changes that may hold one.
 * @example
 * const tick: IfPresent<{ done: boolean }> = ifPresent({ done: true });
 * const board = patch({ card: { done: false } }, { card: tick });
 * //=> { card: { done: true } }
 */
export interface IfPresent<Changes> extends MarkerOf<'ifPresent'> {
  readonly [Symbol.match]: Changes;
}
