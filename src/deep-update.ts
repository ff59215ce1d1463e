import type { BaseArgument, TargetArgument } from '../types/internal/arguments/argument.js';
import type { DeepChangesFor, GivenChanges } from '../types/internal/changes/parameters.js';
import { applyChanges, copyingEditor } from './internal/deep/changes.js';
import type { Editor } from './internal/deep/changes.js';
import { copyBranches } from './internal/deep/copy.js';
import { startWalk } from './internal/deep/walk.js';
import type { Walk } from './internal/deep/walk.js';
import { store } from './internal/keys.js';
import type { Dict } from './internal/keys.js';
import { copyWith } from './internal/objects/copy.js';
import { followGetters } from './internal/objects/getters.js';
import { toChanges } from './internal/objects/markers.js';
import { isAccessor } from './internal/objects/prototypes.js';
import { canWrite, requireWritable, toTarget } from './internal/writes.js';

/**
 * Like lodash's `merge`: writes nested changes into `target`, and returns it. It assigns only the
 * values that differ, and checks everything before the first write.
 *
 * A nested object is written into even if something else holds it too: `{ current: items[1] }`
 * overwrites the item that `current` holds now. To point a key at another object, write
 * `replace(items[1])`.
 *
 * @param target - The object to write into.
 * @param changes - Nested new values, applied in order. `undefined` is skipped, and arrays are
 *   replaced whole.
 * @typeParam Given - Not for users: the changes as they are inferred.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or the target cannot take a change, as when it is frozen.
 * @throws {RangeError} Past 1,000 levels, as with a cycle.
 * @see {@link deepPatch} for a copy.
 * @example
 * const view = { zoom: 1, pan: 0 };
 * deepUpdate({ view }, { view: { zoom: 2 } });
 * const written = view;
 * //=> { zoom: 2, pan: 0 }
 */
export function deepUpdate<
  Target extends BaseArgument<Target, TargetArgument>,
  Given extends GivenChanges = [],
  Inferred = true,
>(target: Target, ...changes: DeepChangesFor<Target, Given, 'write', Inferred>): Target;
export function deepUpdate(target: TargetArgument, ...changes: readonly unknown[]): Dict {
  const where = 'deepUpdate: argument';
  const object = toTarget(target, where);
  const checked = changes.map((each, index) => toChanges(each, where, index + 1));
  const walk = startWalk('deepUpdate');
  // The walk for copying objects out of the changes. Later calls write into those copies, so it
  // throws rather than store one copy in two places.
  const copying: Walk = { ...walk, repeats: 'refuse' };
  const writes: (() => void)[] = [];
  // The path of the object whose writes were planned last.
  let lastWritten: readonly unknown[] = [];

  const adopt: Editor['adopt'] = (value, key) => copyBranches(value, key, copying);
  // Checks an object's writes and queues them, so that nothing is written if a later check throws.
  const plan: Editor['commit'] = (branch, differences) => {
    for (const entry of differences)
      requireWritable(branch, entry, walk.path, where, 'use deepPatch for a copy');
    // Backing fields are set only for keys that are not accessors, as a setter sets its own.
    const assigned = differences.filter(([key]) => !isAccessor(branch, key));
    const setFields = followGetters(branch, branch, assigned);
    writes.push(() => {
      for (const entry of differences) store(branch, ...entry);
      setFields(branch);
    });
    lastWritten = [...walk.path];
    return branch;
  };
  // An instance that accepts none of its writes is an immutable value, such as a sum of money, and
  // is replaced by a changed copy. A write inside it counts as accepted: nested objects are planned
  // first, so `lastWritten` then starts with the instance's path.
  const planOrCopy: Editor['commit'] = (branch, differences, given) => {
    const takesSome =
      differences.some((entry) => canWrite(branch, entry)) ||
      walk.path.every((key, level) => key === lastWritten[level]);
    return (takesSome ? plan : copyWith)(branch, differences, given);
  };
  const inInstance: Editor = { ...copyingEditor, commit: planOrCopy, adopt };

  applyChanges(object, checked, { ...inInstance, commit: plan, inInstance }, walk);
  for (const write of writes) write();
  return object;
}
