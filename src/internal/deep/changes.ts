import { isPlain } from '../objects/containers.js';
import { copyWith } from '../objects/copy.js';
import { mergesIntoInstance } from '../objects/instances.js';
import { keysOf, owns } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { changesIfPresent, isPresent, wholeValue } from '../objects/markers.js';
import { hasField, propertyAt } from '../objects/prototypes.js';
import { isUndefined } from '../skips.js';
import { valuesByKey } from './merge.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/**
 * @file The recursion of `deepPatch`, `deepUpdate` and `createDeepPatch`. It visits only the keys
 * that the changes name. On the way back up, an `Editor` copies or writes into each object (branch)
 * in which a value differs.
 */

/** The hooks of `applyChanges`, in which `deepPatch`, `deepUpdate` and `createDeepPatch` differ. */
export interface Editor {
  /** Applies `differences` to a branch, by a copy or by planned writes, and returns the result. */
  readonly commit: (branch: Dict, differences: Entry[], changes: readonly Dict[]) => Dict;
  /**
   * Prepares a value from the changes, or from a prototype, to be stored in the result.
   * `deepUpdate` copies it, so that later writes do not reach the original.
   */
  readonly adopt: (value: unknown, key: Key) => unknown;
  /** The editor to switch to for a class instance and everything inside it, if any. */
  readonly inInstance: Editor | undefined;
  /** Whether a change that is the old object itself can be skipped, as no rule could alter it. */
  readonly keepsSame: boolean;
  /**
   * For `createDeepPatch`: applies a key's changes up to the last one that a rule or an option
   * affects, and returns the rest.
   */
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

/**
 * Applies `changes` to `branch` in order, and returns what `editor.commit` makes of it. If no value
 * differs, it returns `branch` itself.
 */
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

/**
 * Each key of the changes, with its values in order and without `undefined`. A single object is
 * read lazily, as grouping the keys of a large table would take more memory than the result.
 */
function* changesByKey(changes: readonly Dict[]): Iterable<[Key, unknown[]]> {
  const only = changes.length === 1 && changes[0];
  if (!only) return yield* valuesByKey(changes, isUndefined);
  for (const key of keysOf(only)) {
    const value = owns(only, key) ? only[key] : undefined;
    if (value !== undefined) yield [key, [value]];
  }
}

/**
 * The value of `branch[key]`, which was `old`, after all of `changes`; `MISSING` if there is none.
 * Consecutive changes that merge are applied in one recursive call.
 */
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

/**
 * Whether a change is merged into the old value, instead of replacing it. If the old value is not
 * an object, the change is not even inspected.
 */
function merges(old: unknown, change: unknown): change is Dict {
  if (typeof old !== 'object' || old === null) return false;
  return isPlain(change) && (isPlain(old) || mergesIntoInstance(old, change));
}
