import type { DeepIntersection } from '../types/deep-intersection.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import type { InContext, Returning } from '../types/internal/arguments/expected.js';
import type { MaskFor } from '../types/internal/arguments/masks.js';
import { applyMask } from './internal/deep/masks.js';
import type { Filter } from './internal/deep/masks.js';
import { pick } from './internal/filter.js';
import type { Dict } from './internal/keys.js';

/**
 * Like lodash's `pick` with paths: a copy with only the keys that a mask names, at any depth.
 *
 * @param object - The object to copy.
 * @param mask - Shaped like the object, with `true` under each key to pick. A nested mask also
 *   applies to each item of an array.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive. Also if the mask holds anything but booleans and masks, or leads into a
 *   `Map`, a `Set` or a date.
 * @throws {RangeError} Past 1,000 levels, as with a cycle.
 * @see {@link eachValue} for dictionaries, {@link deepDifference} to omit keys.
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
export function deepIntersection(object: Argument, mask: object): Dict {
  const filter: Filter = (from, named) => pick(from, named.keys(), 'deepIntersection: argument');
  return applyMask(object, mask, filter, 'deepIntersection');
}
