import type { Absent } from '../../types/internal/operands.js';
import { kindOf, refuse } from './refuse.js';

/** An object as the run time handles it. */
export type Dict = Record<PropertyKey, unknown>;

export function isAbsent(value: unknown): value is Absent {
  return value === undefined || value === null || value === false;
}

/** The value itself if it is an object whose content is its keys. */
export function requireObject(value: unknown, where: string, index: number): Dict {
  const isObject = typeof value === 'object' && value;
  // Nearly every operand is an object literal, which needs no tag looked up.
  if (isObject && Object.getPrototypeOf(value) === Object.prototype) return value as Dict;
  const kind = kindOf(value);
  const isCollection = isObject && kind !== 'Object' && Symbol.iterator in value;
  if (!isObject || isCollection || /^(Date|Promise|Weak(Map|Set))$/.test(kind)) {
    refuse(
      where,
      index,
      value,
      isCollection
        ? 'use Object.fromEntries, unionAll or keywise/map'
        : kind === 'Promise'
          ? 'await it'
          : 'use an object, as in { value }',
    );
  }
  return value as Dict;
}

/** An operand as an object, empty if it is absent. */
export function toObject(operand: unknown, where: string, index: number): Dict {
  return isAbsent(operand) ? {} : requireObject(operand, where, index);
}

/** Checks every operand before any is read. */
export function toObjects(operands: readonly unknown[], where: string): Dict[] {
  return operands.map((operand, index) => toObject(operand, where, index));
}
