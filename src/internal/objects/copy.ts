import { isPlain } from './containers.js';
import { define, owns, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { followGetters, isClassGetter } from './getters.js';
import { answerForPrivateFields } from './private-fields.js';
import { isAccessor, prototypeOf } from './prototypes.js';

/**
 * A copy of the base's own type, with its prototype and hidden keys, and with `entries` in it.
 * `changes` are the objects that those come from.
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
  // The prototype comes last, because a setter of the class could write into what the base holds.
  Object.setPrototypeOf(copy, prototype);
  setFields(copy);
  answerForPrivateFields(base, copy, entries, changes);
  return copy;
}

/**
 * The keys that may be non-enumerable. A plain object's non-enumerable symbols are a store's
 * bookkeeping, and are not copied. Few objects have such a string key, and comparing two counts
 * finds that out fastest.
 */
function keysThatMayHide(base: Dict): Key[] {
  if (!isPlain(base)) return Reflect.ownKeys(base);
  const names = Object.getOwnPropertyNames(base);
  return names.length === Object.keys(base).length ? [] : names;
}

/**
 * MobX and Solid hide their bookkeeping under symbols, with which a copy would pass for the
 * observable. They also hide each getter of a class behind one that answers for the base.
 */
function isBoundToBase(base: Dict, key: Key): boolean {
  const bookkeeping = /^(mobx|solid-proxy$|store-(node|has)$)/;
  if (typeof key === 'symbol' && bookkeeping.test(key.description ?? '')) return true;
  return isAccessor(base, key) && isClassGetter(base, key);
}
