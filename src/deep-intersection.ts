import type { DeepIntersection } from '../types/deep-intersection.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { MaskFor } from '../types/internal/arguments/masks.js';
import { applyMask } from './internal/deep/masks.js';
import type { Filter } from './internal/deep/masks.js';
import { pick } from './internal/filter.js';

/**
 * Only the keys that a mask names, at any depth. A nested mask
 * applies to an object, and to each item of an array.
 *
 * @example
 * const team = { id: 7, members: [{ name: 'Ethel', hash: 'c0ffee' }] };
 * const shown = deepIntersection(team, { members: { name: true } });
 * //=> { members: [{ name: 'Ethel' }] }
 * //:: { members: { name: string }[] }
 */
export function deepIntersection<
  Left extends Argument,
  Mask extends MaskFor<Left, Mask>,
  Expected = never,
  Inferred extends true = true,
>(
  object: InContext<Left, Expected>,
  mask: Mask,
): Returning<DeepIntersection<Left, Mask>, Expected, Inferred>;
export function deepIntersection(object: unknown, mask: unknown): unknown {
  const filter: Filter = (from, named) => pick(from, named.keys(), 'deepIntersection: argument');
  return applyMask(object, mask, filter, 'deepIntersection');
}
