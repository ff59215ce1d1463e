import { define, owns } from './keys.js';
import type { Dict, Key } from './keys.js';
import { assign } from './merge.js';
import { isAccessor, prototypeOf } from './prototypes.js';

/** A copy of the base's own type, with its prototype and hidden keys, and with `changes` in it. */
export function copyWith(base: Dict, changes: Dict): Dict {
  const copy = { ...base };
  for (const key of Reflect.ownKeys(base)) {
    if (!owns(copy, key) && owns(base, key) && !isBoundToBase(base, key))
      define(copy, key, base[key], false);
  }
  // The prototype comes last, because a setter of the class could write into what the base holds.
  return Object.setPrototypeOf(assign(copy, changes), prototypeOf(base)) as Dict;
}

/**
 * MobX hides its bookkeeping under a symbol, with which a copy would pass for an observable.
 * It also hides each getter of a class behind one that answers for the base.
 */
function isBoundToBase(base: Dict, key: Key): boolean {
  if (typeof key === 'symbol' && key.description?.startsWith('mobx')) return true;
  return isAccessor(base, key) && isAccessor(prototypeOf(base), key);
}
