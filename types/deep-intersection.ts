import type { KnownMask } from './internal/arguments/masks.js';
import type { Masked } from './internal/deep/masks.js';

/**
 * Only the keys that a mask names, at any depth.
 *
 * @example
 * type Shown = DeepIntersection<{ id: number; owner: { name: string; token: string } }, { owner: { name: true } }>;
 * //:: { owner: { name: string } }
 */
export type DeepIntersection<Left, Mask extends KnownMask<Left, Mask>> = Left | Mask extends unknown
  ? Masked<true, Left, Mask>
  : never;
