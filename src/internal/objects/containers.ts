import { has, isIn, owns } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { prototypeOf } from './prototypes.js';
import { kindOf } from '../kinds.js';

/**
 * @file Tells plain objects, arrays, `Map`s and `Set`s, which the deep functions can look into,
 * from all other values.
 */

/** The kinds of value that a deep function can look into. `'Object'` is a plain object. */
export type Container = 'Object' | 'Array' | 'Map' | 'Set';

/**
 * Whether an object that looks plain is a React element, a Vue node or the like, which must not be
 * merged. The tests are written out, as a loop over a table would slow a deep union by a tenth.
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

/** Whether a key is an own property. `isIn` confirms it, as a proxy may claim to own any key. */
function carries(object: object, key: Key): boolean {
  return owns(object, key) && isIn(object, key);
}

/**
 * Whether an object has its own `Symbol.iterator` or `Symbol.toStringTag`. The tag of a module
 * namespace does not count.
 */
export function isIterableOrTagged(object: object): boolean {
  return (
    carries(object, Symbol.iterator) ||
    (carries(object, Symbol.toStringTag) && kindOf(object) !== 'Module')
  );
}

/**
 * Whether Vue's `markRaw` was called on an object. It adds a non-enumerable `__v_skip`, which
 * parsed JSON cannot imitate.
 */
export function isMarkedRaw(object: object): boolean {
  return carries(object, '__v_skip') && !has(object, '__v_skip');
}

/** Whether a `constructor` is that of a VNode: `undefined` in Preact 10, and a symbol in 11. */
function isPreactConstructor(constructor: unknown): boolean {
  return constructor === undefined || typeof constructor === 'symbol';
}

/** The length of an object's prototype chain: 1 for a literal, 2 for an array or a `Map`. */
export function prototypeCount(object: object): number {
  const prototype = prototypeOf(object);
  return prototype ? prototypeCount(prototype) + 1 : 0;
}

/** Which kind of container a value is; `undefined` for any other, such as a date or an instance. */
export function containerOf(value: unknown): Container | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return 'Array';
  // The chain's length also finds plain objects from another realm, or with a `null` prototype.
  if (prototypeOf(value) === Object.prototype || prototypeCount(value) < 2) {
    return isFrameworkValue(value as Dict) ? undefined : 'Object';
  }
  const kind = kindOf(value);
  return kind === 'Map' || kind === 'Set' ? kind : undefined;
}

/**
 * Whether a value is a plain object that can be merged: no instance, array or framework's value.
 */
export function isPlain(value: unknown): value is Dict {
  return containerOf(value) === 'Object';
}
