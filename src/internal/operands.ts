import type { Absent } from '../../types/internal/operands.js';
import { kindOf, refuse } from './refuse.js';

/** An object as the run time handles it. */
export type Dict = Record<PropertyKey, unknown>;

export const isAbsent = (value: unknown): value is Absent =>
  value === undefined || value === null || value === false;

/** An operand as an object whose content is its keys, empty if it is absent. */
export const toObject = (value: unknown, where: string, index: number): Dict => {
  // `isAbsent` is written out to keep `union` within its size limit.
  if (value === undefined || value === null || value === false) return {};
  if (typeof value !== 'object') refuse(value, where, index, 'wrap it in an object');
  // Nearly every operand is an object literal, and this is the cheapest test that runs no getter.
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    const kind = kindOf(value);
    if (kind !== 'Object' && Symbol.iterator in value) {
      refuse(value, where, index, 'use Object.fromEntries, unionAll or keywise/map');
    }
    if (kind === 'Promise') refuse(value, where, index, 'await it');
    if (kind === 'Date' || kind === 'WeakMap' || kind === 'WeakSet') {
      refuse(value, where, index, 'wrap it in an object');
    }
  }
  return value as Dict;
};

/** A first argument that may not be absent. */
export const requireObject = (value: unknown, where: string): Dict =>
  isAbsent(value) ? refuse(value, where, 0, 'use an object') : toObject(value, where, 0);

/**
 * Checks every operand before any is read. A second array would slow a small
 * merge down, so this one is reused, and must be the caller's own.
 */
export const toObjects = (operands: unknown[], where: string): Dict[] => {
  let index = 0;
  while (index < operands.length) operands[index] = toObject(operands[index], where, index++);
  return operands as Dict[];
};
