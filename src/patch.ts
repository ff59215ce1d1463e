import type { BaseArgument, ObjectArgument } from '../types/internal/arguments/argument.js';
import type { PatchHint } from '../types/internal/changes/hints.js';
import type { ChangesFor } from '../types/internal/changes/parameters.js';
import { copyWith } from './internal/objects/copy.js';
import { forEachEntry } from './internal/keys.js';
import type { Dict, Entry } from './internal/keys.js';
import { changesIfPresent, isPresent, toChanges, wholeValue } from './internal/objects/markers.js';
import { requireObject } from './internal/operands.js';
import { propertyAt } from './internal/objects/prototypes.js';

/**
 * Like `{ ...base, ...changes }`, but the result keeps the type and class of `base`, and a misspelt
 * key or a wrong value is a compile error.
 *
 * @param base - The object to copy.
 * @param changes - The new values. `undefined` is skipped; to set it, use `replace`.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `base` is falsy.
 * @see {@link deepPatch} for nested changes, {@link union} to add keys, {@link remove} to delete
 *   one.
 * @example
 * const oven = patch({ heat: 180, fan: true }, { heat: 220, fan: undefined });
 * //=> { heat: 220, fan: true }
 * //:: { heat: number; fan: boolean }
 */
export function patch<
  Base extends BaseArgument<Base, ObjectArgument>,
  Changes extends ChangesFor<Base, Changes>,
>(base: Base, changes: Changes | PatchHint<Base, Changes>): Base;
export function patch(base: ObjectArgument, changes: unknown): Dict {
  const where = 'patch: argument';
  return patched(requireObject(base, where), toChanges(changes, where, 1));
}

function patched(base: Dict, changes: Dict): Dict {
  const entries: Entry[] = [];
  forEachEntry(changes, (key, change) => {
    const conditional = changesIfPresent(change);
    if (conditional) {
      const old = propertyAt(base, key);
      if (isPresent(old, conditional)) entries.push([key, patched(old, conditional)]);
    } else if (change !== undefined) {
      entries.push([key, wholeValue(change)]);
    }
  });
  return copyWith(base, entries, [changes]);
}
