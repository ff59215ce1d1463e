import type { Remove } from '../types/remove.js';
import { REMOVE } from './internal/objects/markers.js';

/**
 * In the changes of `patch`, `deepPatch` or `deepUpdate`, deletes an optional key or a dictionary's
 * entry.
 *
 * @see {@link replace} to set the key to `undefined`, {@link difference} to drop a required key.
 * @example
 * const stock: Record<string, number> = { eggs: 2, spam: 1 };
 * const sold = patch(stock, { spam: remove() });
 * //=> { eggs: 2 }
 */
export function remove(): Remove {
  return { [Symbol.toStringTag]: REMOVE };
}
