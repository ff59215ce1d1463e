import type { DeepDifference } from '../types/deep-difference.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { MaskFor } from '../types/internal/arguments/masks.js';
import { applyMask } from './internal/deep/masks.js';
import type { Filter } from './internal/deep/masks.js';
import type { Dict } from './internal/keys.js';
import { mayBeEntity, requireOwnFields } from './internal/objects/entities.js';
import { omit } from './internal/filter.js';

/**
 * Like lodash's `omit` with paths: a copy without the keys that a mask names, at any depth.
 *
 * @param object - The object to copy.
 * @param mask - Shaped like the object, with `true` under each key to omit. A nested mask also
 *   applies to each item of an array.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive. Also if the mask holds anything but booleans and masks, or leads into a
 *   `Map`, a `Set` or a date.
 * @throws {RangeError} Past 1,000 levels, as with a cycle.
 * @see {@link eachValue} for dictionaries, {@link deepIntersection} to pick keys.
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
export function deepDifference(object: Argument, mask: object): Dict {
  const filter: Filter = (from, named, path) => {
    if (mayBeEntity(from)) requireOwnFields(from, named.keys(), path, 'deepDifference: argument');
    return omit({}, from, (key) => named.get(key) === true);
  };
  return applyMask(object, mask, filter, 'deepDifference');
}
