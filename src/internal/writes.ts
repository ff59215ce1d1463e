import { isIterable } from './arguments.js';
import { MISSING, owns, placeOf } from './keys.js';
import type { Dict, Entry, Key } from './keys.js';
import { requireObject } from './operands.js';
import { ownerOf, hasProperty } from './objects/prototypes.js';

/** What is written into: an operand, or an iterable instance that is no collection. */
export function toTarget(target: unknown, where: string): Dict {
  const isInstance = isIterable(target) && !isCollection(target);
  return isInstance ? (target as unknown as Dict) : requireObject(target, where);
}

function isCollection(value: object): boolean {
  return (
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    (hasProperty(value, 'has') && (hasProperty(value, 'size') || hasProperty(value, 'append')))
  );
}

/**
 * Throws unless an assignment or a deletion would succeed. `path` leads to `target` from the first
 * argument.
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

export function canWrite(target: object, [key, value]: Entry): boolean {
  return value === MISSING ? isDeletable(target, key) : isWritable(target, key);
}

function isDeletable(target: object, key: Key): boolean {
  return Object.getOwnPropertyDescriptor(target, key)?.configurable === true;
}

function isWritable(target: object, key: Key): boolean {
  // `put` passes the inherited `__proto__` by.
  const owner = key === '__proto__' ? target : ownerOf(target, key);
  const found = owner && Object.getOwnPropertyDescriptor(owner, key);
  if (!found) return Object.isExtensible(target);
  if (owns(found, 'set')) return found.set !== undefined;
  return found.writable === true && (owner === target || Object.isExtensible(target));
}
