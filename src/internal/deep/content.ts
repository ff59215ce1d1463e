import { containerOf } from '../objects/containers.js';
import { has, keysOf } from '../keys.js';
import type { Dict } from '../keys.js';
import { kindOf } from '../kinds.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** @file The deep equality with which `changesBetween` decides whether a value has changed. */

type List = ArrayLike<unknown>;
type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** The state of one deep comparison. */
export interface Comparison extends Walk {
  /**
   * Each `Map` or `Set` that is being compared or was found to differ, with its counterpart. A pair
   * that is met again counts as different, which ends a cycle.
   */
  readonly notYetEqual: Map<Collection, Collection>;
}

/**
 * Whether two values are deeply equal. Plain objects, arrays, `Map`s, `Set`s, typed arrays and
 * dates are compared by content, and all else by `Object.is`. `key` is the key they are under.
 */
export function isSameContent(
  one: unknown,
  other: unknown,
  key: unknown,
  walk: Comparison,
): boolean {
  walk.steps += 1;
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object') return false;
  const kind = containerOf(one);
  if (kind !== containerOf(other)) return false;
  if (kind === 'Object')
    return descend(walk, key, haveSameEntries, one as Dict, other as Dict, walk);
  if (kind === 'Map' || kind === 'Set')
    return isSameCollection(one as Collection, other as Collection, key, walk);
  if (kind === 'Array' || (isTypedArray(one) && kindOf(one) === kindOf(other)))
    return descend(walk, key, haveSameItems, one as List, [other as List], walk);
  return isDate(one) && isDate(other) && Object.is(one.getTime(), other.getTime());
}

/**
 * Whether two lists have equal items in the same order. `other` is wrapped in a tuple, as `descend`
 * would otherwise spread its items into the cache key.
 */
function haveSameItems(one: List, [other]: readonly [List], walk: Comparison): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) {
    if (!isSameContent(one[index], other[index], index, walk)) return false;
  }
  return true;
}

/** Whether two objects have equal values under each key. `undefined` equals a missing key. */
function haveSameEntries(one: Dict, other: Dict, walk: Comparison): boolean {
  for (const key of keysOf(one)) {
    const value = has(other, key) ? other[key] : undefined;
    if (!isSameContent(one[key], value, key, walk)) return false;
  }
  return keysOf(other).every((key) => has(one, key) || other[key] === undefined);
}

/**
 * Whether two `Map`s or two `Set`s are deeply equal. They often contain a graph, so one that leads
 * into a cycle counts as different, and does not throw.
 */
function isSameCollection(
  one: Collection,
  other: Collection,
  key: unknown,
  walk: Comparison,
): boolean {
  if (one.size !== other.size || walk.notYetEqual.get(one) === other) return false;
  const depth = walk.path.length;
  walk.notYetEqual.set(one, other);
  try {
    const isSame = descend(walk, key, haveSameMembers, one, other, walk);
    if (isSame) walk.notYetEqual.delete(one);
    return isSame;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    walk.path.length = depth;
    return false;
  }
}

/**
 * Whether two collections of one size have equal keys and values in the same order. They are paired
 * by position, as keys that are objects can be matched in no other way.
 */
function haveSameMembers(one: Collection, other: Collection, walk: Comparison): boolean {
  const others = other.entries();
  for (const [key, value] of one.entries()) {
    const [otherKey, otherValue] = others.next().value as [unknown, unknown];
    if (!isSameContent(value, otherValue, key, walk)) return false;
    // In a `Set` each key is its value, which has just been compared.
    const isSettled = key === value && otherKey === otherValue;
    if (!isSettled && !isSameContent(key, otherKey, key, walk)) return false;
  }
  return true;
}

function isTypedArray(value: unknown): boolean {
  return ArrayBuffer.isView(value) && 'length' in value;
}

function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}
