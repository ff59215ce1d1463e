import type { AnyMask } from '../types/internal/arguments/masks.js';
import type { EachValue } from '../types/internal/deep/masks.js';
import type { Keyed } from '../types/internal/keys/operands.js';
import { EACH_VALUE, isMask } from './internal/deep/masks.js';
import { refuse } from './internal/refuse.js';

/**
 * Like `*` in a path: a mask that applies `mask` to every value of an object, such as a
 * dictionary's entries.
 *
 * @param mask - The mask for one value.
 * @throws {TypeError} If `mask` is no mask.
 * @see {@link deepDifference} and {@link deepIntersection}, which take it.
 * @example
 * const members: Record<string, { name: string; pin: number }> = { e: { name: 'Ethel', pin: 7 } };
 * const shown = deepDifference(members, eachValue({ pin: true }));
 * //=> { e: { name: 'Ethel' } }
 * //:: { [key: string]: { name: string } }
 */
export function eachValue<Mask extends Keyed | (Keyed & AnyMask) | EachValue<unknown>>(
  mask: Mask,
): EachValue<Mask>;
export function eachValue(mask: unknown): EachValue<unknown> {
  if (!isMask(mask)) refuse(mask, 'eachValue: argument', 0, 'use a mask, as in { key: true }');
  return { [Symbol.toStringTag]: EACH_VALUE, [Symbol.match]: mask };
}
