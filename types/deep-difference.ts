import type { KnownMask } from './internal/arguments/masks.js';
import type { Masked } from './internal/deep/masks.js';

/**
 * An object without the keys that a mask names, at any depth.
 *
 * @example
 * type Shown = DeepDifference<{ id: number; rows: { name: string; hash: string }[] }, { rows: { hash: true } }>;
 * //:: { id: number; rows: { name: string }[] }
 */
export type DeepDifference<Left, Mask extends KnownMask<Left, Mask>> = Left | Mask extends unknown
  ? Masked<false, Left, Mask>
  : never;
