import type { Key } from './keys.js';
import { refuse } from './refuse.js';

export type Resolver<Place = unknown> = (left: unknown, right: unknown, place: Place) => unknown;

/** Strings are iterable too, but never meant as lists. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** The items of a function's first argument. */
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

export function toPair<Name, Value>(
  pair: readonly [Name, Value],
  where: string,
  index: number,
): [Name, Value] {
  if (Array.isArray(pair) && pair.length === 2) return [pair[0], pair[1]];
  return refuse(pair, where, index, 'use [key, value] pairs', 'holds');
}

/** A key as an object holds it: `1` is `'1'`. */
export function toKey(key: unknown, where: string, index: number, verb = 'holds'): Key {
  if (typeof key === 'string' || typeof key === 'symbol') return key;
  if (typeof key === 'number') return `${key}`;
  return refuse(key, where, index, 'use strings, numbers or symbols as keys', verb);
}
