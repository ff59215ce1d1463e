import type { Masked } from './internal/deep/masks.js';
import type { Operand } from './operand.js';

/**
 * Only the keys that a mask names, at any depth.
 *
 * @example
 * type Shown = DeepIntersection<{ id: number; owner: { name: string; token: string } }, { owner: { name: true } }>;
 * //:: { owner: { name: string } }
 */
export type DeepIntersection<Left extends Operand, Mask extends Operand> =
  Left | Mask extends unknown
  ? Masked<true, Left, Mask>
  : never;
