import { refuse } from './refuse.js';

export type Resolver<Key = string | symbol> = (left: unknown, right: unknown, key: Key) => unknown;

/** Strings are iterable too, but never meant as lists. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** The items of a function's first argument. */
export function toItems(list: unknown, where: string): unknown[] {
  return isIterable(list) ? [...list] : refuse(where, 0, list, 'use an array or another iterable');
}

export function toResolver<Key>(resolve: unknown, where: string, index: number): Resolver<Key> {
  return typeof resolve === 'function'
    ? (resolve as Resolver<Key>)
    : refuse(where, index, resolve, 'use a function');
}

export function isKeyList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || (isIterable(value) && 'has' in value && !('get' in value));
}

export function toKeyList(list: unknown, where: string, index: number): Iterable<unknown> {
  return isKeyList(list) ? list : refuse(where, index, list, 'use an array or a Set of keys');
}

export function toPair(pair: unknown, where: string, index: number): [unknown, unknown] {
  return Array.isArray(pair) && pair.length === 2
    ? [pair[0], pair[1]]
    : refuse(where, index, pair, 'use [key, value] pairs', 'holds');
}

/** A listed key as an object holds it: `1` is `'1'`. */
export function toKey(key: unknown, where: string, index: number): string | symbol {
  return typeof key === 'string' || typeof key === 'symbol'
    ? key
    : typeof key === 'number'
      ? `${key}`
      : refuse(where, index, key, 'use strings, numbers or symbols as keys', 'holds');
}
