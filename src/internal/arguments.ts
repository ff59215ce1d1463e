import type { Key } from './keys.js';
import { refuse } from './refuse.js';

/**
 * @file Checks of the arguments that are not operands. Each `to…` returns the checked value or
 * throws a `TypeError`. `where` and `index` say which argument it is, as in `refuse`.
 */

/**
 * A user's callback that picks the value for a key that both sides have. `Place` is that key, or
 * the path to it.
 */
export type Resolver<Place = unknown> = (left: unknown, right: unknown, place: Place) => unknown;

/**
 * Whether a value is an iterable object. Strings do not count, as they are never meant as lists.
 */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** The items of a function's first argument, as a new array. Throws if it is not iterable. */
export function toItems<Item>(list: Iterable<Item>, where: string): Item[] {
  return isIterable(list) ? [...list] : refuse(list, where, 0, 'use an array or another iterable');
}

export function toFunction<Call extends (...inputs: never) => unknown>(
  value: Call,
  where: string,
  index: number,
): Call {
  return typeof value === 'function' ? value : refuse(value, where, index, 'use a function');
}

/** A copy of a `[key, value]` pair. Throws for anything but an array of two items. */
export function toPair<Name, Value>(
  pair: readonly [Name, Value],
  where: string,
  index: number,
): [Name, Value] {
  if (Array.isArray(pair) && pair.length === 2) return [pair[0], pair[1]];
  return refuse(pair, where, index, 'use [key, value] pairs', 'holds');
}

/**
 * A key as an object stores it: `1` becomes `'1'`. Throws unless it is a string, number or symbol.
 */
export function toKey(key: unknown, where: string, index: number, verb = 'holds'): Key {
  if (typeof key === 'string' || typeof key === 'symbol') return key;
  if (typeof key === 'number') return `${key}`;
  return refuse(key, where, index, 'use strings, numbers or symbols as keys', verb);
}
