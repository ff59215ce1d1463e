import { isPlain } from '../objects/containers.js';
import { forEachEntry, owns, placeOf, put } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { adviceFor, toObject } from '../operands.js';
import { kindOf } from '../kinds.js';
import { refuse } from '../refuse.js';
import { descend, startWalk } from './walk.js';

/**
 * @file The recursion of `deepDifference` and `deepIntersection`. A mask, such as
 * `{ user: { pin: true } }`, is first checked and parsed, and then applied level by level.
 */

/** The `Symbol.toStringTag` of what `eachValue` returns. */
export const EACH_VALUE = 'keywise.eachValue';

/** One level of a parsed mask: each key that it selects, with `true` or its nested mask. */
type Named = Map<Key, Mask | true>;

/** A parsed mask: selected keys, or the mask that `eachValue` applies to every value. */
type Mask = Named | { readonly each: Mask };

/**
 * Omits or picks the `named` keys at one level, into a new object. `path` is the keys down to
 * `object`, for error messages.
 */
export type Filter = (object: Dict, named: Named, path: readonly unknown[]) => Dict;

/** Whether a value is a plain object or a result of `eachValue`. Its content is not checked. */
export function isMask(value: unknown): value is Dict {
  return isPlain(value) || kindOf(value) === EACH_VALUE;
}

/**
 * Checks `object` and `mask`, and returns a copy of `object` with `filter` applied at each level
 * that the mask reaches. `name` is the public function's, for error messages.
 */
export function applyMask(object: unknown, mask: unknown, filter: Filter, name: string): Dict {
  const where = `${name}: argument`;
  const walk = startWalk(name);
  // Each object of the mask is parsed once, so a mask may refer to itself.
  const read = new Map<Dict, Named>();

  function readMask(given: Dict): Mask {
    if (kindOf(given) === EACH_VALUE) {
      return { each: descend(walk, '*', readMask, given[Symbol.match] as Dict) };
    }
    const known = read.get(given);
    if (known) return known;
    const named: Named = new Map();
    read.set(given, named);
    forEachEntry(given, (key, entry) => {
      if (entry === true) named.set(key, true);
      else if (isMask(entry)) named.set(key, descend(walk, key, readMask, entry));
      else if (entry !== false && entry !== undefined) {
        const place = placeOf([...walk.path, key]);
        refuse(entry, where, 1, 'use true, false or a nested mask', `at ${place} is`);
      }
    });
    return named;
  }

  function maskObject(from: Dict, mask: Mask): Dict {
    if (!(mask instanceof Map)) return maskEachValue(from, mask.each);
    const result = filter(from, mask, walk.path);
    for (const [key, nested] of mask) {
      if (nested !== true && owns(result, key))
        put(result, key, maskValue(result[key], key, nested));
    }
    return result;
  }

  function maskEachValue(from: Dict, mask: Mask): Dict {
    const result: Dict = { ...from };
    for (const key of Reflect.ownKeys(result)) put(result, key, maskValue(result[key], key, mask));
    return result;
  }

  function maskValue(value: unknown, key: unknown, mask: Mask): unknown {
    return Object(value) === value
      ? descend(walk, key, maskContainer, value as object, mask)
      : value;
  }

  /**
   * Applies a nested mask to an object, or to each item of an array. Throws for a `Map`, a date or
   * the like.
   */
  function maskContainer(value: object, mask: Mask): unknown {
    if (Array.isArray(value))
      return Array.from(value, (item, index) => maskValue(item, index, mask));
    if (adviceFor(value))
      refuse(value, where, 0, 'a mask can only name it with true', `at ${placeOf(walk.path)} is`);
    return maskObject(value as Dict, mask);
  }

  return maskObject(toObject(object, where, 0), readMask(toObject(mask, where, 1)));
}
