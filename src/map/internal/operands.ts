import { isIterable, isKeyList } from '../../internal/arguments.js';
import { isAbsent } from '../../internal/operands.js';
import { refuse } from '../../internal/refuse.js';

export type AnyMap = ReadonlyMap<unknown, unknown>;

/** `ReadonlyMap` is an interface, so anything with its methods will do. */
export const isMap = (value: unknown): value is AnyMap =>
  isIterable(value) && 'get' in value && 'has' in value;

/** An operand as a map, empty if it is absent. */
export const toMap = (operand: unknown, where: string, index: number): AnyMap => {
  if (isAbsent(operand)) return new Map();
  return isMap(operand)
    ? operand
    : refuse(operand, where, index, 'use a Map, or keywise for objects');
};

export const toMaps = (operands: readonly unknown[], where: string): AnyMap[] =>
  operands.map((operand, index) => toMap(operand, where, index));

/** A second argument that stands for its keys: a map or a key list. */
export const toKeyed = (right: unknown, where: string): AnyMap | Set<unknown> => {
  if (isKeyList(right)) return new Set(right);
  return isAbsent(right) || isMap(right)
    ? toMap(right, where, 1)
    : refuse(right, where, 1, 'use a Map, or a list as in [key]');
};
