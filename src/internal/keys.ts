export type Key = string | symbol;

/** An object as the run time handles it. */
export type Dict = Record<PropertyKey, unknown>;

/** Stands for the value of a key that is not there. */
export const MISSING = /* @__PURE__ */ Symbol();

/** A key with its new value, which may be `MISSING`. */
export type Entry = readonly [key: Key, value: unknown];

export function owns(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/**
 * `in`, which Vue and MobX track. A proxy may lack that trap and still own the key, which counts if
 * it also lists the key.
 */
export function isIn(object: object, key: Key): boolean {
  return key in object || (owns(object, key) && Reflect.ownKeys(object).includes(key));
}

/** Whether a key is one of an operand's keys. */
export function has(object: object, key: Key): boolean {
  return isIn(object, key) && Object.prototype.propertyIsEnumerable.call(object, key);
}

/** An operand's keys, in the order that spread copies them. */
export function keysOf(object: object): Key[] {
  const keys: Key[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (has(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Visits an operand's keys. Like spread, it skips one that a getter has deleted meanwhile. */
export function forEachKey(object: object, visit: (key: Key) => void): void {
  for (const key of keysOf(object)) {
    if (owns(object, key)) visit(key);
  }
}

/** The same with the values, which V8 reads much faster inside `for…in`. */
export function forEachEntry(object: Dict, visit: (key: Key, value: unknown) => void): void {
  for (const key in object) {
    if (owns(object, key)) visit(key, object[key]);
  }
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (has(object, symbol)) visit(symbol, object[symbol]);
  }
}

/** A key for a message. One that is an object is not printed: its text could hold anything. */
export function nameOf(key: unknown): string {
  return Object(key) === key ? `[${typeof key}]` : String(key);
}

/** A path of keys for a message. */
export function placeOf(path: readonly unknown[]): string {
  return path.map(nameOf).join('.');
}

/** Assigns, except that `__proto__` becomes a key instead of the prototype. */
export function put(target: Dict, key: Key, value: unknown): void {
  // An own `__proto__` hides the inherited setter, so it is assigned like any key.
  if (key === '__proto__' && !owns(target, key)) define(target, key, value, true);
  else target[key] = value;
}

/** `put`, except that `MISSING` deletes the key. */
export function store(target: Dict, key: Key, value: unknown): void {
  if (value === MISSING) delete target[key];
  else put(target, key, value);
}

export function define(target: object, key: Key, value: unknown, enumerable: boolean): void {
  const descriptor = { value, enumerable, writable: true, configurable: true };
  Object.defineProperty(target, key, withoutPrototype(descriptor));
}

/**
 * A copy without a prototype, so that a polluted `Object.prototype` cannot supply a missing option
 * or trap.
 */
export function withoutPrototype<Fields extends object>(fields: Fields): Fields {
  return { __proto__: null, ...fields };
}
