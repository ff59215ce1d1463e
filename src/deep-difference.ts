import type { DeepDifference } from '../types/deep-difference.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { MaskFor } from '../types/internal/arguments/masks.js';
import { applyMask } from './internal/deep/masks.js';
import type { Filter } from './internal/deep/masks.js';
import { mayBeEntity, requireOwnFields } from './internal/objects/entities.js';
import { omit } from './internal/filter.js';

/**
 * An object without the keys that a mask names, at any depth. A nested mask
 * applies to an object, and to each item of an array.
 *
 * @example
 * const team = { id: 7, members: [{ name: 'Ethel', hash: 'c0ffee' }] };
 * const shown = deepDifference(team, { members: { hash: true } });
 * //=> { id: 7, members: [{ name: 'Ethel' }] }
 * //:: { id: number; members: { name: string }[] }
 */
export function deepDifference<
  Left extends Argument,
  Mask extends MaskFor<Left, Mask>,
  Expected = never,
  Inferred extends true = true,
>(
  object: InContext<Left, Expected>,
  mask: Mask,
): Returning<DeepDifference<Left, Mask>, Expected, Inferred>;
export function deepDifference(object: unknown, mask: unknown): unknown {
  const filter: Filter = (from, named, path) => {
    if (mayBeEntity(from)) requireOwnFields(from, named.keys(), path, 'deepDifference: argument');
    return omit({}, from, (key) => named.get(key) === true);
  };
  return applyMask(object, mask, filter, 'deepDifference');
}
