import type { Resolver } from '../../internal/arguments.js';
import type { AnyMap } from './operands.js';

/** The entries of `map` whose keys `other` lacks. */
export function omit(map: AnyMap, other: Pick<AnyMap, 'has'>): [unknown, unknown][] {
  return [...map].filter(([key]) => !other.has(key));
}

/** A new map with the keys that both have, in the left's order. */
export function share(left: AnyMap, right: AnyMap, resolve: Resolver): Map<unknown, unknown> {
  const result = new Map<unknown, unknown>();
  for (const [key, value] of left) {
    if (right.has(key)) result.set(key, resolve(value, right.get(key), key));
  }
  return result;
}
