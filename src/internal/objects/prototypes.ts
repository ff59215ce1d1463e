import { isIn, MISSING, owns } from '../keys.js';
import type { Dict, Key } from '../keys.js';

/** What no object has. It is a string, as a proxy's trap may take no symbol. */
const NO_KEY = 'keywise: no key';

export function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** The object itself, or the first of its prototypes, that owns a key. */
export function ownerOf(object: object | null, key: Key): object | null {
  return !object || owns(object, key) ? object : ownerOf(prototypeOf(object), key);
}

/**
 * Whether an object's type would show a key: an own one, a getter or method of its class, or one
 * that nothing owns and that a proxy answers for, unless it answers for all.
 */
export function hasProperty(object: object, key: Key): boolean {
  if (!isIn(object, key)) return false;
  const owner = ownerOf(object, key);
  if (!owner) return !(NO_KEY in object);
  return owner === object || (key !== 'constructor' && !isObjectPrototype(owner));
}

/** The value under a key that an object shows; else `MISSING`. */
export function propertyAt(object: Dict, key: Key): unknown {
  return hasProperty(object, key) ? object[key] : MISSING;
}

/** The keys that an object's class and its ancestors declare. */
export function classKeys(object: object): Key[] {
  const prototype = prototypeOf(object);
  if (!prototype || isObjectPrototype(prototype)) return [];
  return [...Reflect.ownKeys(prototype), ...classKeys(prototype)];
}

/** In any realm. */
export function isObjectPrototype(object: object): boolean {
  return prototypeOf(object) === null && owns(object, 'isPrototypeOf');
}

/** Whether the property that a key finds has a getter or a setter. */
export function isAccessor(object: object | null, key: Key): boolean {
  const owner = ownerOf(object, key);
  const found = owner && Object.getOwnPropertyDescriptor(owner, key);
  return !!found && owns(found, 'get');
}

/** Whether an object shows a key, and not as a value that it shares with its prototype. */
export function hasField(object: object, key: Key): boolean {
  const owner = ownerOf(object, key);
  return hasProperty(object, key) && (!owner || owner === object || isAccessor(owner, key));
}
