import { has, isIn, owns } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { prototypeOf } from './prototypes.js';
import { kindOf } from '../kinds.js';

export type Container = 'Object' | 'Array' | 'Map' | 'Set';

/**
 * Whether a plain object is a framework's value, which must not be merged. One test to a line: a
 * loop over a table would slow a deep union by a tenth.
 */
function isFrameworkValue(object: Dict): boolean {
  return (
    // React's elements, contexts and memo components.
    (carries(object, '$$typeof') && typeof object.$$typeof === 'symbol') ||
    // Vue's VNodes and `markRaw` values.
    (carries(object, '__v_skip') && (object.__v_isVNode === true || isMarkedRaw(object))) ||
    // Preact's VNodes.
    (carries(object, 'constructor') &&
      isPreactConstructor(object.constructor) &&
      'props' in object) ||
    isIterableOrTagged(object)
  );
}

function carries(object: object, key: Key): boolean {
  return owns(object, key) && isIn(object, key);
}

export function isIterableOrTagged(object: object): boolean {
  return (
    carries(object, Symbol.iterator) ||
    (carries(object, Symbol.toStringTag) && kindOf(object) !== 'Module')
  );
}

/** `markRaw` makes this key non-enumerable, which it never is in parsed JSON. */
export function isMarkedRaw(object: object): boolean {
  return carries(object, '__v_skip') && !has(object, '__v_skip');
}

/** Version 10 marks with `undefined`, and 11 with a symbol. */
function isPreactConstructor(constructor: unknown): boolean {
  return constructor === undefined || typeof constructor === 'symbol';
}

/** How many prototypes stand behind an object: 1 for a literal, 2 for an array or a `Map`. */
export function ancestry(object: object): number {
  const prototype = prototypeOf(object);
  return prototype ? ancestry(prototype) + 1 : 0;
}

/** The kind of container that a value is. A leaf is none. */
export function containerOf(value: unknown): Container | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'Array';
  // Counting prototypes admits other realms and null prototypes.
  if (prototypeOf(value) === Object.prototype || ancestry(value) < 2) {
    return isFrameworkValue(value as Dict) ? undefined : 'Object';
  }
  const kind = kindOf(value);
  return kind === 'Map' || kind === 'Set' ? kind : undefined;
}

export function isPlain(value: unknown): value is Dict {
  return containerOf(value) === 'Object';
}
