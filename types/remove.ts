import type { MarkerOf } from './internal/keys/marker.js';

/**
 * What `remove` returns.
 *
 * @example
 * const gone: Remove = remove();
 * const stock = patch({ spam: 1 } as { spam?: number }, { spam: gone });
 * //=> {}
 */
export interface Remove extends MarkerOf<'remove'> {}
