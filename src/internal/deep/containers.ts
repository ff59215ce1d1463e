import { owns } from '../keys.js';
import type { Dict } from '../keys.js';
import { prototypeOf } from '../prototypes.js';
import { kindOf } from '../refuse.js';

export type Container = 'Object' | 'Array' | 'Map' | 'Set';

/** How many prototypes stand behind an object: 1 for a literal, 2 for an array or a `Map`. */
export function ancestry(object: object): number {
  const prototype = prototypeOf(object);
  return prototype ? ancestry(prototype) + 1 : 0;
}

/** The kind of container that a value is. A leaf is none. */
export function containerOf(value: unknown): Container | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'Array';
  // Counting prototypes admits other realms and null prototypes.
  if (prototypeOf(value) === Object.prototype || ancestry(value) < 2) {
    // React's elements, contexts and memo components only look plain.
    return owns(value, '$$typeof') ? undefined : 'Object';
  }
  const kind = kindOf(value);
  return kind === 'Map' || kind === 'Set' ? kind : undefined;
}

export function isPlain(value: unknown): value is Dict {
  return containerOf(value) === 'Object';
}
