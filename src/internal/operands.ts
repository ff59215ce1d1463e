import type { Dict } from './keys.js';
import { kindOf } from './kinds.js';
import { refuse } from './refuse.js';

/** What to do instead, for a value whose content is not its keys. */
export function adviceFor(value: NonNullable<unknown>): string | undefined {
  if (typeof value !== 'object') return 'wrap it in an object';
  if (Object.getPrototypeOf(value) === Object.prototype) return undefined;
  const kind = kindOf(value);
  if (kind === 'Promise') return 'await it';
  if (kind === 'Date' || kind === 'WeakMap' || kind === 'WeakSet') return 'wrap it in an object';
  if (kind !== 'Object' && Symbol.iterator in value) {
    return 'use Object.fromEntries, unionAll or keywise/map';
  }
  return undefined;
}

/** An operand as an object whose content is its keys, empty if it is falsy. */
export function toObject(value: unknown, where: string, index: number): Dict {
  if (!value) return {};
  const advice = adviceFor(value);
  return advice ? refuse(value, where, index, advice) : (value as Dict);
}

/** Checks every operand before any is read. */
export function toObjects(operands: readonly unknown[], where: string): Dict[] {
  return operands.map((operand, index) => toObject(operand, where, index));
}

/** A first argument that may not be absent. */
export function requireObject(value: unknown, where: string): Dict {
  return value ? toObject(value, where, 0) : refuse(value, where, 0, 'use an object');
}
