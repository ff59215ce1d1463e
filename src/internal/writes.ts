import { isIterable } from './arguments.js';
import { owns, placeOf } from './keys.js';
import type { Dict, Key } from './keys.js';
import { requireObject } from './operands.js';
import { ownerOf, shows } from './prototypes.js';

/** What is written into: an operand, or an iterable instance that is no collection. */
export function toTarget(target: unknown, where: string): Dict {
  const isInstance = isIterable(target) && !isCollection(target);
  return isInstance ? (target as unknown as Dict) : requireObject(target, where);
}

function isCollection(value: object): boolean {
  return (
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    (shows(value, 'has') && shows(value, 'size'))
  );
}

/** Throws unless an assignment would succeed. `path` leads to `target` from the first argument. */
export function requireWritable(
  target: object,
  key: Key,
  path: readonly unknown[],
  where: string,
  advice: string,
): void {
  if (isWritable(target, key)) return;
  throw new TypeError(`${where} 1 cannot take the key ${placeOf([...path, key])}; ${advice}`);
}

function isWritable(target: object, key: Key): boolean {
  // `put` passes the inherited `__proto__` by.
  const owner = key === '__proto__' ? target : ownerOf(target, key);
  const found = owner && Object.getOwnPropertyDescriptor(owner, key);
  if (!found) return Object.isExtensible(target);
  if (owns(found, 'set')) return found.set !== undefined;
  return found.writable === true && (owner === target || Object.isExtensible(target));
}
