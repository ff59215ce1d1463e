import { isIterable } from './arguments.js';
import { MISSING, owns, placeOf } from './keys.js';
import type { Dict, Entry, Key } from './keys.js';
import { requireObject } from './operands.js';
import { ownerOf, hasProperty } from './objects/prototypes.js';

/**
 * @file Checks for `update` and `deepUpdate`, which find out before their first write whether all
 * will succeed.
 */

/**
 * Checks the object to write into. It is as `requireObject`, but also accepts an iterable instance
 * that is not a collection.
 */
export function toTarget(target: unknown, where: string): Dict {
  const isInstance = isIterable(target) && !isCollection(target);
  return isInstance ? (target as unknown as Dict) : requireObject(target, where);
}

/** Whether an iterable is an array, a typed array, or like a `Map`, a `Set` or `Headers`. */
function isCollection(value: object): boolean {
  return (
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    (hasProperty(value, 'has') && (hasProperty(value, 'size') || hasProperty(value, 'append')))
  );
}

/**
 * Throws a `TypeError` unless the assignment or deletion in `entry` would succeed. `path`, for the
 * message, is the keys from the first argument down to `target`.
 */
export function requireWritable(
  target: object,
  entry: Entry,
  path: readonly unknown[],
  where: string,
  advice: string,
): void {
  if (canWrite(target, entry)) return;
  const [key, value] = entry;
  const verb = value === MISSING ? 'lose' : 'take';
  throw new TypeError(`${where} 1 cannot ${verb} the key ${placeOf([...path, key])}; ${advice}`);
}

/** Whether an assignment, or a deletion for `MISSING`, would succeed. Nothing is written. */
export function canWrite(target: object, [key, value]: Entry): boolean {
  return value === MISSING ? isDeletable(target, key) : isWritable(target, key);
}

function isDeletable(target: object, key: Key): boolean {
  return Object.getOwnPropertyDescriptor(target, key)?.configurable === true;
}

/** Whether an assignment would succeed, judging by the own or inherited property's descriptor. */
function isWritable(target: object, key: Key): boolean {
  // `put` defines `__proto__` as an own key, so the inherited setter does not count.
  const owner = key === '__proto__' ? target : ownerOf(target, key);
  const found = owner && Object.getOwnPropertyDescriptor(owner, key);
  if (!found) return Object.isExtensible(target);
  if (owns(found, 'set')) return found.set !== undefined;
  return found.writable === true && (owner === target || Object.isExtensible(target));
}
