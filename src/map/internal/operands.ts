import type { KeyOf, MapKeyList, MapOperand, ValueOf } from '../../../types/map.js';
import { isIterable } from '../../internal/arguments.js';
import { isKeyList } from '../../internal/key-list.js';
import { hasProperty } from '../../internal/objects/prototypes.js';
import { refuse } from '../../internal/refuse.js';

type MapOf<Operand> = ReadonlyMap<KeyOf<Operand>, ValueOf<Operand>>;

/** `ReadonlyMap` is an interface, so anything with its methods will do. */
export function isMap<Operand>(value: Operand): value is Operand & MapOf<Operand> {
  return isIterable(value) && hasProperty(value, 'get') && hasProperty(value, 'has');
}

/** An operand as a map, empty if it is falsy. */
export function toMap<Operand extends MapOperand>(
  operand: Operand,
  where: string,
  index: number,
  advice = 'use a Map, or keywise for objects',
): MapOf<Operand> {
  if (!operand) return new Map();
  return isMap(operand) ? operand : refuse(operand, where, index, advice);
}

export function toMaps<Operand extends MapOperand>(
  operands: readonly Operand[],
  where: string,
): MapOf<Operand>[] {
  return operands.map((operand, index) => toMap(operand, where, index));
}

/** A second argument that stands for its keys: a map or a key list. */
export function toKeyed<Value>(
  right: MapOperand<unknown, Value> | MapKeyList<unknown>,
  where: string,
): ReadonlyMap<unknown, Value> | Set<unknown> {
  return isKeyList(right)
    ? new Set(right)
    : toMap(right, where, 1, 'use a Map, or a list as in [key]');
}
