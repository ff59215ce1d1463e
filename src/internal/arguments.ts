import { refuse } from './refuse.js';

export type Resolver<Key = string | symbol> = (left: unknown, right: unknown, key: Key) => unknown;

/** Strings are iterable too, but never meant as lists. */
export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/** The items of a function's first argument. */
export const toItems = (list: unknown, where: string): unknown[] =>
  isIterable(list) ? [...list] : refuse(list, where, 0, 'use an array or another iterable');

export const toResolver = <Key>(resolve: unknown, where: string, index: number): Resolver<Key> =>
  typeof resolve === 'function'
    ? (resolve as Resolver<Key>)
    : refuse(resolve, where, index, 'use a function');

export const isKeyList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || (isIterable(value) && 'has' in value && !('get' in value));

export const toKeyList = (list: unknown, where: string, index: number): Iterable<unknown> =>
  isKeyList(list) ? list : refuse(list, where, index, 'use an array or a Set of keys');

export const toPair = (pair: unknown, where: string, index: number): [unknown, unknown] =>
  Array.isArray(pair) && pair.length === 2
    ? ([...(pair as unknown[])] as [unknown, unknown])
    : refuse(pair, where, index, 'use [key, value] pairs', 'holds');

/** A listed key as an object holds it: `1` is `'1'`. */
export const toKey = (key: unknown, where: string, index: number): string | symbol =>
  typeof key === 'string' || typeof key === 'symbol'
    ? key
    : typeof key === 'number'
      ? `${key}`
      : refuse(key, where, index, 'use strings, numbers or symbols as keys', 'holds');
