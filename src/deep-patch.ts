import type { BaseArgument, ObjectArgument } from '../types/internal/arguments/argument.js';
import type { DeepChangesFor, GivenChanges } from '../types/internal/changes/parameters.js';
import type { Dict } from './internal/keys.js';
import { applyChanges, copyingEditor } from './internal/deep/changes.js';
import { startWalk } from './internal/deep/walk.js';
import { toChanges } from './internal/objects/markers.js';
import { requireObject } from './internal/operands.js';

/**
 * Like nested spreads, or Immer's `produce`: `base` with nested changes, and of the same type.
 * Whatever did not change is the same reference, `base` included.
 *
 * @param base - The object to change. It is not written to.
 * @param changes - Nested new values, applied in order. `undefined` is skipped, and arrays are
 *   replaced whole.
 * @typeParam Given - Not for users: the changes as they are inferred.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `base` is falsy.
 * @throws {RangeError} Past 1,000 levels, as with a cycle.
 * @see {@link replace}, {@link remove} and {@link ifPresent} for what a merge cannot say,
 *   {@link deepUpdate} to write in place, {@link createDeepPatch} for other rules.
 * @example
 * const oven = deepPatch({ fan: { speed: 1, on: true }, light: { on: false } }, { fan: { speed: 2 } });
 * //=> { fan: { speed: 2, on: true }, light: { on: false } }
 * //:: { fan: { speed: number; on: boolean }; light: { on: boolean } }
 */
export function deepPatch<
  Base extends BaseArgument<Base, ObjectArgument>,
  Given extends GivenChanges = [],
  Inferred = true,
>(base: Base, ...changes: DeepChangesFor<Base, Given, 'deep', Inferred>): Base;
export function deepPatch(base: ObjectArgument, ...changes: readonly unknown[]): Dict {
  const where = 'deepPatch: argument';
  const object = requireObject(base, where);
  const checked = changes.map((each, index) => toChanges(each, where, index + 1));
  return applyChanges(object, checked, copyingEditor, startWalk('deepPatch'));
}
