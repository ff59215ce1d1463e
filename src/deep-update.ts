import type { TargetArgument } from '../types/internal/arguments/argument.js';
import type { DeepChangesFor, GivenChanges } from '../types/internal/arguments/deep-changes.js';
import { joinChanges } from './internal/deep/changes.js';
import { copyBranches } from './internal/deep/copy.js';
import { everywhere } from './internal/deep/rules.js';
import { startWalk } from './internal/deep/walk.js';
import type { Walk } from './internal/deep/walk.js';
import { owns, put } from './internal/keys.js';
import type { Dict, Key } from './internal/keys.js';
import { toObjects } from './internal/operands.js';
import { isAccessor } from './internal/prototypes.js';
import { skipsNothing } from './internal/skips.js';
import { requireWritable, toTarget } from './internal/writes.js';

/**
 * Writes nested changes into `target`'s own plain branches, and returns it. Only values
 * that differ are assigned, and everything is checked before the first write.
 *
 * @example
 * const view = { zoom: 1, pan: 0 };
 * deepUpdate({ view }, { view: { zoom: 2 } });
 * const written = view;
 * //=> { zoom: 2, pan: 0 }
 */
export function deepUpdate<
  Target extends TargetArgument,
  Given extends GivenChanges = [],
  Inferred = true,
>(target: Target, ...changes: DeepChangesFor<Target, Given, true, Inferred>): Target;
export function deepUpdate(target: unknown, ...changes: readonly unknown[]): unknown {
  const where = 'deepUpdate: argument';
  const writes: [Dict, Key, unknown][] = [];

  function plan(branch: Dict, differences: [Key, unknown][], walk: Walk): Dict {
    for (const [key, value] of differences) {
      requireWritable(branch, key, walk.path, where, 'use deepPatch for a copy');
      writes.push([branch, key, value]);
    }
    return branch;
  }

  const join = joinChanges(plan, copyIfInherited);
  const rules = everywhere({ isDroppedInCopy: skipsNothing }, join);
  join(toTarget(target, where), toObjects(changes, where, 1), rules, startWalk('deepUpdate'));
  for (const [branch, key, value] of writes) put(branch, key, value);
  return target;
}

/** A branch that a prototype holds is shared with other objects, so a copy takes the writes. */
function copyIfInherited(old: unknown, branch: Dict, key: Key, walk: Walk): unknown {
  const isOwn = owns(branch, key) || isAccessor(branch, key);
  return isOwn ? old : copyBranches(old, key, skipsNothing, walk);
}
