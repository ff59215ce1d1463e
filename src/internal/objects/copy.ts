import { isPlain } from './containers.js';
import { define, owns, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { followGetters, isClassGetter } from './getters.js';
import { answerForPrivateFields } from './private-fields.js';
import { isAccessor, prototypeOf } from './prototypes.js';

/** @file Makes a changed shallow copy of an object that keeps its class, as `patch` returns it. */

/**
 * A shallow copy of `base`, with its prototype and non-enumerable keys, and with `entries` written
 * into it. `changes` are the user's objects that the entries come from; they tell which getters
 * were named.
 */
export function copyWith(base: Dict, entries: readonly Entry[], changes: readonly Dict[]): Dict {
  const copy = { ...base };
  for (const key of keysThatMayHide(base)) {
    if (!owns(copy, key) && owns(base, key) && !isBoundToBase(base, key))
      define(copy, key, base[key], false);
  }
  const prototype = prototypeOf(base);
  const setFields = prototype !== Object.prototype && followGetters(base, copy, entries);
  for (const [key, value] of entries) store(copy, key, value);
  if (!setFields) return copy;
  // The prototype is set after the writes, or a setter of the class would run, and could write into
  // an object that the copy shares with `base`.
  Object.setPrototypeOf(copy, prototype);
  setFields(copy);
  answerForPrivateFields(base, copy, entries, changes);
  return copy;
}

/**
 * The own keys to search for non-enumerable properties, which spread misses. A plain object's
 * symbols are left out, as non-enumerable ones are a store's bookkeeping. Few plain objects have a
 * non-enumerable string key, and comparing two counts finds that out fastest.
 */
function keysThatMayHide(base: Dict): Key[] {
  if (!isPlain(base)) return Reflect.ownKeys(base);
  const names = Object.getOwnPropertyNames(base);
  return names.length === Object.keys(base).length ? [] : names;
}

/**
 * Whether a non-enumerable key must not be copied, because it belongs to a MobX or Solid
 * observable. With their bookkeeping symbols, the copy would pass for the observable. They also
 * shadow each getter of a class with an own one, which gives the value of `base`.
 */
function isBoundToBase(base: Dict, key: Key): boolean {
  const bookkeeping = /^(mobx|solid-proxy$|store-(node|has)$)/;
  if (typeof key === 'symbol' && bookkeeping.test(key.description ?? '')) return true;
  return isAccessor(base, key) && isClassGetter(base, key);
}
