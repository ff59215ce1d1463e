/*
 * A marker is told by its `Symbol.toStringTag`, which parsed data cannot have and every build
 * shares. `types/internal/changes/markers.ts` says why its content is under symbols too.
 */
import type { IfPresent, Replace } from '../../../types/internal/changes/markers.js';
import { containerOf, isPlain } from './containers.js';
import { isInstance, keepsItsData } from './instances.js';
import { keysOf, MISSING, owns, placeOf } from '../keys.js';
import type { Dict } from '../keys.js';
import { toObject } from '../operands.js';
import { dataAt } from './prototypes.js';
import { refuse } from '../refuse.js';

export const REPLACE = 'keywise.replace';
export const REMOVE = 'keywise.remove';
export const IF_PRESENT = 'keywise.ifPresent';

function tagOf(value: unknown): unknown {
  const isTagged = typeof value === 'object' && value && owns(value, Symbol.toStringTag);
  return isTagged ? (value as Dict)[Symbol.toStringTag] : undefined;
}

function isMarker(value: unknown): boolean {
  const tag = tagOf(value);
  return tag === REPLACE || tag === REMOVE || tag === IF_PRESENT;
}

/** An argument as changes, empty if it is falsy. */
export function toChanges(value: unknown, where: string, index: number): Dict {
  if (isMarker(value)) refuse(value, where, index, 'put it under a key');
  return toObject(value, where, index);
}

/** The changes in an `ifPresent`; `undefined` for any other value. */
export function changesIfPresent(change: unknown): Dict | undefined {
  return tagOf(change) === IF_PRESENT ? (change as IfPresent<Dict>)[Symbol.match] : undefined;
}

/** Whether `ifPresent` finds a branch. Its changes are never whole, so any instance takes them. */
export function isPresent(old: unknown, changes: Dict): old is Dict {
  return isPlain(old) || isInstance(old) || keepsItsData(old, changes);
}

/** What a change that is not merged puts in the place of `old`; `MISSING` deletes the key. */
export function wholeValue(
  change: unknown,
  old: unknown,
  name: string,
  path: readonly unknown[],
  key: unknown,
): unknown {
  const tag = tagOf(change);
  if (tag === REMOVE) return MISSING;
  const value = tag === REPLACE ? (change as Replace<unknown>)[Symbol.replace] : change;
  if (value === old || !holdsMarker(value, old)) return value;
  const place = placeOf([...path, key]);
  throw new TypeError(`${name}: the value at ${place} is taken whole, so it can hold no marker`);
}

/** It runs no getter, and does not enter the old value or an old array's items again. */
function holdsMarker(root: unknown, old: unknown): boolean {
  if (!containerOf(root)) return isMarker(root);
  const known = new Set<unknown>(Array.isArray(old) ? old : []).add(old);
  const pending = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== 'object' || known.has(value)) continue;
    if (isMarker(value)) return true;
    known.add(value);
    const kind = containerOf(value);
    if (kind === 'Array') (value as unknown[]).forEach((item) => pending.push(item));
    if (kind === 'Object') keysOf(value!).forEach((key) => pending.push(dataAt(value!, key)));
  }
  return false;
}
