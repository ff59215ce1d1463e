import { isIn, MISSING, owns } from '../keys.js';
import type { Dict, Key } from '../keys.js';

/** @file Looks keys up along the prototype chain, to find what an object has from its class. */

/**
 * A key that no real object has, to detect a proxy that claims to have every key. It is a string,
 * as a proxy's trap may not accept a symbol.
 */
const NO_KEY = 'keywise: no key';

export function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** The first object in the prototype chain, from `object` itself on, that has `key` as its own. */
export function ownerOf(object: object | null, key: Key): object | null {
  return !object || owns(object, key) ? object : ownerOf(prototypeOf(object), key);
}

/**
 * Whether an object has a key as its own or from its class, as its type would say. An inherited
 * `constructor` and the members of `Object.prototype` do not count. A key that only a proxy's `has`
 * trap reports does count, unless the trap reports every key.
 */
export function hasProperty(object: object, key: Key): boolean {
  if (!isIn(object, key)) return false;
  const owner = ownerOf(object, key);
  if (!owner) return !(NO_KEY in object);
  return owner === object || (key !== 'constructor' && !isObjectPrototype(owner));
}

/** `object[key]` if the object has the key as its own or from its class; else `MISSING`. */
export function propertyAt(object: Dict, key: Key): unknown {
  return hasProperty(object, key) ? object[key] : MISSING;
}

/**
 * The keys on an object's prototypes, short of `Object.prototype`: methods, accessors and
 * `constructor`.
 */
export function classKeys(object: object): Key[] {
  const prototype = prototypeOf(object);
  if (!prototype || isObjectPrototype(prototype)) return [];
  return [...Reflect.ownKeys(prototype), ...classKeys(prototype)];
}

/** Whether an object is `Object.prototype`, of this realm or of another, such as an iframe. */
export function isObjectPrototype(object: object): boolean {
  return prototypeOf(object) === null && owns(object, 'isPrototypeOf');
}

/** Whether the own or inherited property under a key has a getter or a setter. */
export function isAccessor(object: object | null, key: Key): boolean {
  const owner = ownerOf(object, key);
  const found = owner && Object.getOwnPropertyDescriptor(owner, key);
  return !!found && owns(found, 'get');
}

/**
 * Like `hasProperty`, but false for a method or another data property of a prototype, which all
 * instances share. Own keys and the class's accessors count.
 */
export function hasField(object: object, key: Key): boolean {
  const owner = ownerOf(object, key);
  return hasProperty(object, key) && (!owner || owner === object || isAccessor(owner, key));
}
