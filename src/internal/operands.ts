import type { Dict } from './keys.js';
import { kindOf } from './kinds.js';
import { refuse } from './refuse.js';

/**
 * @file Checks operands: the objects whose keys a function takes. A falsy one counts as empty.
 * `where` and `index` say which argument it is, as in `refuse`.
 */

/**
 * `undefined` for a valid operand. For a value whose content is not in its keys, such as an array
 * or a promise, the advice that ends the error message.
 */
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

/** The operand itself, or `{}` if it is falsy. Throws if it is not valid, as an array is not. */
export function toObject(value: unknown, where: string, index: number): Dict {
  if (!value) return {};
  const advice = adviceFor(value);
  return advice ? refuse(value, where, index, advice) : (value as Dict);
}

/** `toObject` for each operand, so that a bad one throws before any is read. */
export function toObjects(operands: readonly unknown[], where: string): Dict[] {
  return operands.map((operand, index) => toObject(operand, where, index));
}

/** `toObject` for a first argument that is required: a falsy value throws too. */
export function requireObject(value: unknown, where: string): Dict {
  return value ? toObject(value, where, 0) : refuse(value, where, 0, 'use an object');
}
