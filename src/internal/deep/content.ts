import { containerOf } from '../objects/containers.js';
import { has, keysOf } from '../keys.js';
import type { Dict } from '../keys.js';
import { kindOf } from '../refuse.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** Whether two values under `key` are equal: arrays, branches and dates by content. */
export function isSameContent(one: unknown, other: unknown, key: unknown, walk: Walk): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object') return false;
  const kind = containerOf(one);
  if (kind !== containerOf(other)) return false;
  if (kind === 'Array') return descend(walk, key, haveSameItems, one as [], other as [], walk);
  if (kind === 'Object')
    return descend(walk, key, haveSameEntries, one as Dict, other as Dict, walk);
  return isDate(one) && isDate(other) && Object.is(one.getTime(), other.getTime());
}

function haveSameItems(one: readonly unknown[], other: readonly unknown[], walk: Walk): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) {
    if (!isSameContent(one[index], other[index], index, walk)) return false;
  }
  return true;
}

function haveSameEntries(one: Dict, other: Dict, walk: Walk): boolean {
  const keys = keysOf(one);
  if (keys.length !== keysOf(other).length) return false;
  for (const key of keys) {
    if (!has(other, key) || !isSameContent(one[key], other[key], key, walk)) return false;
  }
  return true;
}

function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}
