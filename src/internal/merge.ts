import type { Resolver } from './arguments.js';
import { keysOf, owns, put } from './keys.js';
import { toObject } from './operands.js';
import type { Dict } from './operands.js';
import { keepFast } from './shapes.js';

/** A new object with every key of the operands, which it checks; the last value wins. */
export const merge = (operands: readonly unknown[], where: string): Dict => {
  let index = 0;
  // Past its end an array would give whatever a polluted prototype holds at that index.
  const left = toObject(index < operands.length && operands[index], where, index++);
  const right = toObject(index < operands.length && operands[index], where, index++);
  const result: Dict = {};
  // `Object.assign` is fastest on small objects, and a loop on those that V8 keeps as hash tables.
  // The first operand stands for all: to size each one would slow a small merge down.
  let room = 128;
  for (const key in left) {
    if (key === '__proto__' || !--room) {
      index = 0;
      break;
    }
  }
  // The usual call, a small pair, is faster in one step. Any other starts over in the loop.
  if (index && !owns(right, '__proto__')) Object.assign(result, left, right);
  else index = 0;
  while (index < operands.length) {
    const object = toObject(operands[index], where, index++);
    // With no room left, the result goes without its prototype to the end. That spares each write
    // the search for a setter, and so also makes `__proto__` a key like any other.
    if (owns(object, '__proto__')) room = 0;
    if (!room) Object.setPrototypeOf(result, null);
    if (room || Object.getOwnPropertySymbols(object).length) Object.assign(result, object);
    // Not `for…of`, whose bytecode would make this function too long for V8 to inline.
    else Object.keys(object).forEach((key) => (result[key] = object[key]));
  }
  if (!room) Object.setPrototypeOf(result, Object.prototype);
  return keepFast(result);
};

/** Writes into `result` every value that is not skipped. */
export const mergeUnless = (
  result: Dict,
  objects: readonly Dict[],
  isSkipped: (value: unknown) => boolean,
): Dict => {
  for (const object of objects) {
    for (const key of keysOf(object)) {
      const value = object[key];
      if (!isSkipped(value)) put(result, key, value);
    }
  }
  return result;
};

/** A new object with every key; `resolve` decides each one that comes again. */
export const mergeWith = (objects: readonly Dict[], resolve: Resolver): Dict => {
  const result: Dict = {};
  for (const object of objects) {
    for (const key of keysOf(object)) {
      const value = object[key];
      put(result, key, owns(result, key) ? resolve(result[key], value, key) : value);
    }
  }
  return result;
};
