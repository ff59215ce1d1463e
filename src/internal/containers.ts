import type { Dict } from './operands.js';
import { kindOf } from './refuse.js';

type Container = 'Object' | 'Array' | 'Map' | 'Set';

/** How many prototypes stand behind an object: 1 for a literal, 2 for an array or a `Map`. */
export const ancestry = (object: object): number => {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype ? ancestry(prototype) + 1 : 0;
};

/** Counting prototypes, not comparing them, admits other realms and null prototypes. */
export const isPlain = (value: unknown): value is Dict =>
  typeof value === 'object' &&
  value !== null &&
  !Array.isArray(value) &&
  (Object.getPrototypeOf(value) === Object.prototype || ancestry(value) < 2);

/** The kind of container that a value is, if any. */
export const containerOf = (value: unknown): Container | undefined => {
  if (isPlain(value)) return 'Object';
  if (Array.isArray(value)) return 'Array';
  const kind = kindOf(value);
  return kind === 'Map' || kind === 'Set' ? kind : undefined;
};
