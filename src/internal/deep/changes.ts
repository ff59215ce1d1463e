/* The way down for `deepPatch` and `deepUpdate`, which looks only at the keys that changes name. */
import { isPlain } from '../objects/containers.js';
import { copyWith } from '../objects/copy.js';
import { keepsItsData } from '../objects/instances.js';
import { keysOf, owns } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { changesIfPresent, isPresent, wholeValue } from '../objects/markers.js';
import { hasField, propertyAt } from '../objects/prototypes.js';
import { isUndefined } from '../skips.js';
import { valuesByKey } from './merge.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** What `deepPatch`, `deepUpdate` and `createDeepPatch` do differently. */
export interface Editor {
  /** Makes the result for a branch in which `changes` make some keys differ. */
  readonly commit: (branch: Dict, differences: Entry[], changes: readonly Dict[]) => Dict;
  /** Makes a value that belongs to the changes, or to a prototype, the result's own. */
  readonly adopt: (value: unknown, key: Key) => unknown;
  /** The editor for an instance and all that it holds, if that is another. */
  readonly inInstance: Editor | undefined;
  /** Whether a change that is the old object itself can be skipped, as no rule could alter it. */
  readonly keepsSame: boolean;
  /** Applies those of a key's changes that rules affect, if there are rules. */
  readonly applyRules:
    | ((branch: Dict, key: Key, old: unknown, changes: unknown[], walk: Walk) => Remaining)
    | undefined;
}

/** A key's value so far, the changes that are still to apply, and the editor for those. */
type Remaining = [value: unknown, changes: unknown[], editor: Editor];

/** The editor of `deepPatch`, which copies each branch that differs. */
export const copyingEditor: Editor = {
  commit: copyWith,
  adopt: (value) => value,
  inInstance: undefined,
  keepsSame: true,
  applyRules: undefined,
};

export function applyChanges(
  branch: Dict,
  changes: readonly Dict[],
  editor: Editor,
  walk: Walk,
): Dict {
  const differences: Entry[] = [];
  for (const [key, values] of changesByKey(changes)) {
    const old = propertyAt(branch, key);
    const value = editor.applyRules
      ? changedValue(branch, key, ...editor.applyRules(branch, key, old, values, walk), walk)
      : changedValue(branch, key, old, values, editor, walk);
    if (!Object.is(value, old)) differences.push([key, value]);
    else walk.steps += 1;
  }
  return differences.length > 0 ? editor.commit(branch, differences, changes) : branch;
}

/** One object's keys need no grouping, which for a large table would take more room than the result. */
function* changesByKey(changes: readonly Dict[]): Iterable<[Key, unknown[]]> {
  const only = changes.length === 1 && changes[0];
  if (!only) return yield* valuesByKey(changes, isUndefined);
  for (const key of keysOf(only)) {
    const value = owns(only, key) ? only[key] : undefined;
    if (value !== undefined) yield [key, [value]];
  }
}

/** The value under `key` after each of `changes`. Those that merge go down together. */
export function changedValue(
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
      if (change !== value || merging.length > 0 || !editor.keepsSame) merging.push(change);
    } else {
      value = wholeValue(change);
      if (value === change) value = editor.adopt(change, key);
      merging = [];
    }
  }
  if (merging.length === 0) return value;
  const isInherited = value === old && !hasField(branch, key);
  if (isInherited) value = editor.adopt(value, key);
  const inner = editor.inInstance && !isPlain(value) ? editor.inInstance : editor;
  return descend(walk, key, applyChanges, value as Dict, merging, inner, walk);
}

/** Where the old value is no object, the change is whole and need not be looked at. */
function merges(old: unknown, change: unknown): change is Dict {
  if (typeof old !== 'object' || old === null) return false;
  return isPlain(change) && (isPlain(old) || keepsItsData(old, change));
}
