import type { KnownMask } from './internal/arguments/masks.js';
import type { Masked } from './internal/deep/masks.js';

/**
 * Like type-fest's `PickDeep`, with a mask in place of paths: only the keys that `Mask` names, at
 * any depth.
 *
 * @see {@link deepIntersection} for the function, {@link DeepDifference} to omit keys.
 * @example
 * type Shown = DeepIntersection<{ id: number; owner: { name: string; token: string } }, { owner: { name: true } }>;
 * //:: { owner: { name: string } }
 */
export type DeepIntersection<Left, Mask extends KnownMask<Left, Mask>> = Left | Mask extends unknown
  ? Masked<true, Left, Mask>
  : never;
