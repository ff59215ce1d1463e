import type { IfPresent, Replace } from '../../../types/internal/changes/markers.js';
import { isPlain } from './containers.js';
import { isInstance, mergesIntoInstance } from './instances.js';
import { MISSING, owns } from '../keys.js';
import type { Dict } from '../keys.js';
import { toObject } from '../operands.js';
import { refuse } from '../refuse.js';

/**
 * @file Recognizes and unwraps markers: what `replace`, `remove` and `ifPresent` return.
 *
 * A marker is recognized by its `Symbol.toStringTag`, which parsed data cannot have and every build
 * shares. `types/internal/changes/markers.ts` says why its content is under symbols too.
 */

export const REPLACE = 'keywise.replace';
export const REMOVE = 'keywise.remove';
export const IF_PRESENT = 'keywise.ifPresent';

/**
 * An object's own `Symbol.toStringTag`, if any. Arrays are not inspected, as a reactive store may
 * track any lookup. The `catch` is for a revoked proxy, which throws when it is inspected.
 */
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

/**
 * Checks an argument of changes as `toObject` does. A marker throws too: it belongs under a key.
 */
export function toChanges(value: unknown, where: string, index: number): Dict {
  if (isMarker(value)) refuse(value, where, index, 'put it under a key');
  return toObject(value, where, index);
}

/** The `changes` of an `ifPresent(changes)`; `undefined` for any other value. */
export function changesIfPresent(change: unknown): Dict | undefined {
  return tagOf(change) === IF_PRESENT ? (change as IfPresent<Dict>)[Symbol.match] : undefined;
}

/**
 * Whether the current value `old` is an object that `ifPresent(changes)` applies to. Every instance
 * counts, even one with methods, as these changes are partial and cannot replace it.
 */
export function isPresent(old: unknown, changes: Dict): old is Dict {
  return isPlain(old) || isInstance(old) || mergesIntoInstance(old, changes);
}

/**
 * The value to store for a change that is not merged: `x` for `replace(x)`, `MISSING` for
 * `remove()`, and else the change itself.
 */
export function wholeValue(change: unknown): unknown {
  const tag = tagOf(change);
  if (tag === REMOVE) return MISSING;
  return tag === REPLACE ? (change as Replace<unknown>)[Symbol.replace] : change;
}
