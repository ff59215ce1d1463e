import type { Masked } from './internal/deep/masks.js';
import type { Operand } from './operand.js';

/**
 * An object without the keys that a mask names, at any depth.
 *
 * @example
 * type Shown = DeepDifference<{ id: number; rows: { name: string; hash: string }[] }, { rows: { hash: true } }>;
 * //:: { id: number; rows: { name: string }[] }
 */
export type DeepDifference<Left extends Operand, Mask extends Operand> = Left | Mask extends unknown
  ? Masked<false, Left, Mask>
  : never;
