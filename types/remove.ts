import type { MarkerOf } from './internal/keys/marker.js';

/**
 * The marker that `remove` returns.
 *
 * @see {@link DeepChangesWithMarkers} for changes that may hold one.
 * @example
 * const gone: Remove = remove();
 * const stock: { spam?: number } = { spam: 1 };
 * const sold = patch(stock, { spam: gone });
 * //=> {}
 */
export interface Remove extends MarkerOf<'remove'> {}
