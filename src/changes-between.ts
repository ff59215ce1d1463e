import type { ChangesBetween } from '../types/changes-between.js';
import type { Argument } from '../types/internal/arguments/argument.js';
import { isPlain } from './internal/objects/containers.js';
import { isSameContent } from './internal/deep/content.js';
import type { Comparison } from './internal/deep/content.js';
import { descend, startWalk } from './internal/deep/walk.js';
import { forEachEntry, forEachKey, has, put } from './internal/keys.js';
import type { Dict } from './internal/keys.js';
import { toObject } from './internal/operands.js';

/**
 * The JSON Merge Patch from one object to another: the values that differ, with `null` for a key
 * that is gone. Arrays, collections and dates are compared by content, and come whole.
 *
 * @param before - The old object.
 * @param after - The new object.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive.
 * @throws {RangeError} Past 1,000 levels, as with a cycle.
 * @see {@link createDeepUnion}, which applies the result with `remove: 'null'`.
 * @example
 * const changes = changesBetween({ size: { w: 1, h: 1 }, due: 5 }, { size: { w: 1, h: 2 } });
 * //=> { size: { h: 2 }, due: null }
 * //:: { size?: { w?: number; h?: number }; due?: null }
 */
export function changesBetween<Before extends Argument, After extends Argument>(
  before: Before,
  after: After,
): ChangesBetween<Before, After>;
export function changesBetween(before: Argument, after: Argument): Dict {
  const where = 'changesBetween: argument';
  const walk = Object.assign(startWalk('changesBetween'), { notYetEqual: new Map() });
  return branchChanges(toObject(before, where, 0), toObject(after, where, 1), walk) ?? {};
}

/** The merge patch from one plain object to another, or `null` if nothing differs. */
function branchChanges(before: Dict, after: Dict, walk: Comparison): Dict | null {
  let changes: Dict | null = null;
  forEachEntry(after, (key, value) => {
    const old = has(before, key) ? before[key] : undefined;
    walk.steps += 1;
    if (Object.is(old, value)) return;
    if (isPlain(old) && isPlain(value)) {
      const inner = descend(walk, key, branchChanges, old, value, walk);
      if (inner) put((changes ??= {}), key, inner);
    } else if (!isSameContent(old, value, key, walk)) {
      put((changes ??= {}), key, value ?? null);
    }
  });
  forEachKey(before, (key) => {
    if (!has(after, key) && before[key] !== undefined) put((changes ??= {}), key, null);
  });
  return changes;
}
