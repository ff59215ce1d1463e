/*
 * A marker is told by its `Symbol.toStringTag`, which parsed data cannot have and every build
 * shares. `types/internal/changes/markers.ts` says why its content is under symbols too.
 */
import type { IfPresent, Replace } from '../../../types/internal/changes/markers.js';
import { isPlain } from './containers.js';
import { isInstance, keepsItsData } from './instances.js';
import { MISSING, owns } from '../keys.js';
import type { Dict } from '../keys.js';
import { toObject } from '../operands.js';
import { refuse } from '../refuse.js';

export const REPLACE = 'keywise.replace';
export const REMOVE = 'keywise.remove';
export const IF_PRESENT = 'keywise.ifPresent';

/** An array is not asked, as a store may track any question, and a revoked proxy cannot be. */
function tagOf(value: unknown): unknown {
  try {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return undefined;
    return owns(value, Symbol.toStringTag) ? (value as Dict)[Symbol.toStringTag] : undefined;
  } catch {
    return undefined;
  }
}

export function isMarker(value: unknown): boolean {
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

/**
 * Whether `ifPresent` finds an object to change. Its changes are partial, so any instance takes
 * them.
 */
export function isPresent(old: unknown, changes: Dict): old is Dict {
  return isPlain(old) || isInstance(old) || keepsItsData(old, changes);
}

/** What a change that is not merged puts under its key; `MISSING` deletes the key. */
export function wholeValue(change: unknown): unknown {
  const tag = tagOf(change);
  if (tag === REMOVE) return MISSING;
  return tag === REPLACE ? (change as Replace<unknown>)[Symbol.replace] : change;
}
