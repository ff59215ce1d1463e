import { MISSING, owns } from '../keys.js';
import type { Dict, Key } from '../keys.js';

export function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** The object itself, or the first of its prototypes, that owns a key. */
export function ownerOf(object: object | null, key: Key): object | null {
  return !object || owns(object, key) ? object : ownerOf(prototypeOf(object), key);
}

/** Whether an object's type would show a key: an own one, or a getter or method of its class. */
export function shows(object: object, key: Key): boolean {
  // Solid's props claim to own every key, and tell the truth only to `in`.
  if (!(key in object)) return false;
  if (owns(object, key)) return true;
  if (key === 'constructor') return false;
  const owner = ownerOf(object, key);
  return owner !== null && !isObjectPrototype(owner);
}

/** The value under a key that an object shows; else `MISSING`. */
export function shownAt(object: Dict, key: Key): unknown {
  return shows(object, key) ? object[key] : MISSING;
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

/** Whether a key is an object's own, or a getter of its class. */
export function hasField(object: object, key: Key): boolean {
  return shows(object, key) && (owns(object, key) || isAccessor(object, key));
}
