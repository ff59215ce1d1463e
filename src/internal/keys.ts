import type { Dict } from './operands.js';

export type Key = string | symbol;

/** `Object.hasOwn`, which V8 runs slower and cannot leave out inside `for…in`. */
export const owns = (object: object, key: PropertyKey): boolean =>
  Object.prototype.hasOwnProperty.call(object, key);

/** Whether a key is own and enumerable, and so one of an operand's keys. */
export const has = (object: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key);

/** An operand's keys, in the order that spread copies them. */
export const keysOf = (object: object): Key[] => {
  const keys: Key[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (has(object, symbol)) keys.push(symbol);
  }
  return keys;
};

/** A key for a message. One that is an object is not printed: its text could hold anything. */
export const nameOf = (key: unknown): string =>
  Object(key) === key ? `[${typeof key}]` : String(key);

/** Assigns, except that `__proto__` becomes a key instead of the prototype. */
export const put = (target: Dict, key: Key, value: unknown): void => {
  // An own `__proto__` hides the inherited setter, so it is assigned like any key.
  if (key === '__proto__' && !owns(target, key)) {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    target[key] = value;
  }
};
