/* The way down for `deepPatch` and `deepUpdate`, which looks only at the keys that changes name. */
import { isPlain } from '../objects/containers.js';
import { keepsItsData } from '../objects/instances.js';
import type { Dict, Entry, Key } from '../keys.js';
import { changesIfPresent, isPresent, wholeValue } from '../objects/markers.js';
import { hasField, shownAt } from '../objects/prototypes.js';
import { isUndefined } from '../skips.js';
import { valuesByKey } from './merge.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** What the two functions do differently. */
export interface Editor {
  /** Makes the result for a branch from the keys that differ, with their new values. */
  readonly commit: (branch: Dict, differences: Entry[]) => Dict;
  /** Makes a value that belongs to the changes, or to a prototype, the result's own. */
  readonly adopt: (value: unknown, key: Key) => unknown;
}

export function applyChanges(
  branch: Dict,
  changes: readonly Dict[],
  editor: Editor,
  walk: Walk,
): Dict {
  const differences: Entry[] = [];
  for (const [key, values] of valuesByKey(changes, isUndefined)) {
    const old = shownAt(branch, key);
    const value = changedValue(branch, key, old, values, editor, walk);
    if (!Object.is(value, old)) differences.push([key, value]);
  }
  return editor.commit(branch, differences);
}

/** The value under `key` after each of `changes`. Those that merge go down together. */
function changedValue(
  branch: Dict,
  key: Key,
  old: unknown,
  changes: readonly unknown[],
  editor: Editor,
  walk: Walk,
): unknown {
  let value = old;
  let merging: Dict[] = [];
  for (const change of changes) {
    const conditional = changesIfPresent(change);
    if (conditional) {
      if (isPresent(value, conditional)) merging.push(conditional);
    } else if (merges(value, change)) {
      if (change !== value || merging.length > 0) merging.push(change);
    } else {
      value = wholeValue(change);
      if (value === change) value = editor.adopt(change, key);
      merging = [];
    }
  }
  if (merging.length === 0) return value;
  const isInherited = value === old && !hasField(branch, key);
  if (isInherited) value = editor.adopt(value, key);
  return descend(walk, key, applyChanges, value as Dict, merging, editor, walk);
}

/** Where the old value is no object, the change is whole and need not be looked at. */
function merges(old: unknown, change: unknown): change is Dict {
  if (typeof old !== 'object' || old === null) return false;
  return isPlain(change) && (isPlain(old) || keepsItsData(old, change));
}
