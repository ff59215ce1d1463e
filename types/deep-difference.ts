import type { KnownMask } from './internal/arguments/masks.js';
import type { Masked } from './internal/deep/masks.js';

/**
 * Like type-fest's `OmitDeep`, with a mask in place of paths: all but the keys that `Mask` names,
 * at any depth.
 *
 * @see {@link deepDifference} for the function, {@link DeepIntersection} to pick keys.
 * @example
 * type Shown = DeepDifference<{ id: number; rows: { name: string; hash: string }[] }, { rows: { hash: true } }>;
 * //:: { id: number; rows: { name: string }[] }
 */
export type DeepDifference<Left, Mask extends KnownMask<Left, Mask>> = Left | Mask extends unknown
  ? Masked<false, Left, Mask>
  : never;
