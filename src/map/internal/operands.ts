import { isIterable } from '../../internal/arguments.js';
import { isKeyList } from '../../internal/key-list.js';
import { shows } from '../../internal/objects/prototypes.js';
import { refuse } from '../../internal/refuse.js';

export type AnyMap = ReadonlyMap<unknown, unknown>;

/** `ReadonlyMap` is an interface, so anything with its methods will do. */
export function isMap(value: unknown): value is AnyMap {
  return isIterable(value) && shows(value, 'get') && shows(value, 'has');
}

/** An operand as a map, empty if it is falsy. */
export function toMap(
  operand: unknown,
  where: string,
  index: number,
  advice = 'use a Map, or keywise for objects',
): AnyMap {
  if (!operand) return new Map();
  return isMap(operand) ? operand : refuse(operand, where, index, advice);
}

export function toMaps(operands: readonly unknown[], where: string): AnyMap[] {
  return operands.map((operand, index) => toMap(operand, where, index));
}

/** A second argument that stands for its keys: a map or a key list. */
export function toKeyed(right: unknown, where: string): AnyMap | Set<unknown> {
  return isKeyList(right)
    ? new Set(right)
    : toMap(right, where, 1, 'use a Map, or a list as in [key]');
}
