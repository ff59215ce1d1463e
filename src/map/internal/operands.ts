import type { KeyOf, MapKeyList, MapOperand, ValueOf } from '../../../types/map.js';
import { isIterable } from '../../internal/arguments.js';
import { isKeyList } from '../../internal/key-list.js';
import { hasProperty } from '../../internal/objects/prototypes.js';
import { refuse } from '../../internal/refuse.js';

/**
 * @file Checks the arguments of `keywise/map`. `where` and `index` say which argument it is, as in
 * `refuse`.
 */

type MapOf<Operand> = ReadonlyMap<KeyOf<Operand>, ValueOf<Operand>>;

/**
 * Whether a value is iterable and has `get` and `has`. `instanceof Map` would not do, as any object
 * can implement the interface `ReadonlyMap`.
 */
export function isMap<Operand>(value: Operand): value is Operand & MapOf<Operand> {
  return isIterable(value) && hasProperty(value, 'get') && hasProperty(value, 'has');
}

/** The operand itself, or an empty map if it is falsy. Throws if it is not like a `Map`. */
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

/**
 * Checks the second argument of `difference` or `intersection`. A list of keys becomes a `Set`, and
 * a map is returned as it is.
 */
export function toKeyed<Value>(
  right: MapOperand<unknown, Value> | MapKeyList<unknown>,
  where: string,
): ReadonlyMap<unknown, Value> | Set<unknown> {
  return isKeyList(right)
    ? new Set(right)
    : toMap(right, where, 1, 'use a Map, or a list as in [key]');
}
