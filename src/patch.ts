import type { ObjectArgument } from '../types/internal/arguments/argument.js';
import type { ChangesFor } from '../types/internal/changes/parameters.js';
import { copyWith } from './internal/objects/copy.js';
import { forEachEntry } from './internal/keys.js';
import type { Dict, Entry, Key } from './internal/keys.js';
import { changesIfPresent, isPresent, toChanges, wholeValue } from './internal/objects/markers.js';
import { requireObject } from './internal/operands.js';
import { dataAt, shownAt } from './internal/objects/prototypes.js';

/**
 * A copy of `base`, of the same type and class, with some keys replaced. A change
 * that is `undefined` is skipped; `replace`, `remove` and `ifPresent` say more.
 *
 * @example
 * const oven = patch({ heat: 180, fan: true }, { heat: 220, fan: undefined });
 * //=> { heat: 220, fan: true }
 * //:: { heat: number; fan: boolean }
 */
export function patch<Base extends ObjectArgument, Changes extends ChangesFor<Base, Changes>>(
  base: Base,
  changes: Changes,
): Base;
export function patch(base: unknown, changes: unknown): unknown {
  const where = 'patch: argument';
  return patched(requireObject(base, where), toChanges(changes, where, 1), []);
}

/** `path` leads to `base` through each `ifPresent`. */
function patched(base: Dict, changes: Dict, path: readonly Key[]): Dict {
  const entries: Entry[] = [];
  forEachEntry(changes, (key, change) => {
    const conditional = changesIfPresent(change);
    if (conditional) {
      const old = shownAt(base, key);
      if (isPresent(old, conditional))
        entries.push([key, patched(old, conditional, [...path, key])]);
    } else if (change !== undefined) {
      entries.push([key, wholeValue(change, dataAt(base, key), 'patch', path, key)]);
    }
  });
  return copyWith(base, entries);
}
