/**
 * @file Lists, tests and writes an object's keys. An operand's keys are those that spread copies:
 * its own enumerable strings and symbols.
 */

export type Key = string | symbol;

/** Any object, typed so that the implementation can read and write every key. */
export type Dict = Record<PropertyKey, unknown>;

/** A sentinel for "no such key", as `undefined` is a valid value. Storing it deletes the key. */
export const MISSING = /* @__PURE__ */ Symbol();

/** One write: a key and its new value, or `MISSING` to delete the key. */
export type Entry = readonly [key: Key, value: unknown];

/** Whether a key is an own property, enumerable or not. */
export function owns(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/**
 * `key in object`, which Vue and MobX track as a dependency. For a proxy without a `has` trap, a
 * key also counts if it is an own property and `Reflect.ownKeys` lists it.
 */
export function isIn(object: object, key: Key): boolean {
  return key in object || (owns(object, key) && Reflect.ownKeys(object).includes(key));
}

/** Whether a key is an own enumerable property, which spread would copy. */
export function has(object: object, key: Key): boolean {
  return isIn(object, key) && Object.prototype.propertyIsEnumerable.call(object, key);
}

/** The own enumerable strings and symbols, in the order that spread copies them. */
export function keysOf(object: object): Key[] {
  const keys: Key[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (has(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/**
 * Visits the own enumerable keys. Like spread, it skips one that a getter has deleted meanwhile.
 */
export function forEachKey(object: object, visit: (key: Key) => void): void {
  for (const key of keysOf(object)) {
    if (owns(object, key)) visit(key);
  }
}

/** Visits the own enumerable keys with their values, which V8 reads much faster inside `for…in`. */
export function forEachEntry(object: Dict, visit: (key: Key, value: unknown) => void): void {
  for (const key in object) {
    if (owns(object, key)) visit(key, object[key]);
  }
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (has(object, symbol)) visit(symbol, object[symbol]);
  }
}

/**
 * A key as text for an error. A `Map`'s key that is an object gives `[object]`, as its own text
 * could contain anything.
 */
export function nameOf(key: unknown): string {
  return Object(key) === key ? `[${typeof key}]` : String(key);
}

/** A path of keys as text for an error, such as `users.0.name`. */
export function placeOf(path: readonly unknown[]): string {
  return path.map(nameOf).join('.');
}

/** `target[key] = value`, except that `__proto__` becomes an own key and sets no prototype. */
export function put(target: Dict, key: Key, value: unknown): void {
  // An own `__proto__` hides the inherited setter, so it is assigned like any key.
  if (key === '__proto__' && !owns(target, key)) define(target, key, value, true);
  else target[key] = value;
}

/** Assigns a value as `put` does, or deletes the key if the value is `MISSING`. */
export function store(target: Dict, key: Key, value: unknown): void {
  if (value === MISSING) delete target[key];
  else put(target, key, value);
}

/** Defines a writable, configurable own property. Unlike an assignment, it runs no setter. */
export function define(target: object, key: Key, value: unknown, enumerable: boolean): void {
  const descriptor = { value, enumerable, writable: true, configurable: true };
  Object.defineProperty(target, key, withoutPrototype(descriptor));
}

/**
 * A copy with a `null` prototype, so that a polluted `Object.prototype` cannot supply a missing
 * option, descriptor field or proxy trap.
 */
export function withoutPrototype<Fields extends object>(fields: Fields): Fields {
  return { __proto__: null, ...fields };
}
