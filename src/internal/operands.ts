import type { Absent } from '../../types/internal/operands.js';
import { kindOf, refuse } from './refuse.js';

/** An object as the run time handles it. */
export type Dict = Record<PropertyKey, unknown>;

export const isAbsent = (value: unknown): value is Absent =>
  value === undefined || value === null || value === false;

/** The value itself if it is an object whose content is its keys. */
export const requireObject = (value: unknown, where: string, index: number): Dict =>
  // Nearly every operand is an object literal, so its test stands alone and can be inlined.
  typeof value === 'object' && value && Object.getPrototypeOf(value) === Object.prototype
    ? (value as Dict)
    : requireByKind(value, where, index);

const requireByKind = (value: unknown, where: string, index: number): Dict => {
  const isObject = typeof value === 'object' && value;
  const kind = kindOf(value);
  const advice =
    isObject && kind !== 'Object' && Symbol.iterator in value
      ? 'use Object.fromEntries, unionAll or keywise/map'
      : kind === 'Promise'
        ? 'await it'
        : (!isObject || /^(Date|Weak(Map|Set))$/.test(kind)) && 'wrap it in an object';
  return advice ? refuse(where, index, value, advice) : (value as Dict);
};

/** An operand as an object, empty if it is absent. */
export const toObject = (operand: unknown, where: string, index: number): Dict =>
  isAbsent(operand) ? {} : requireObject(operand, where, index);

/**
 * Checks every operand before any is read. A second array would slow a small
 * merge down, so this one is reused, and must be the caller's own.
 */
export const toObjects = (operands: unknown[], where: string): Dict[] => {
  let index = 0;
  for (const operand of operands) operands[index] = toObject(operand, where, index++);
  return operands as Dict[];
};
