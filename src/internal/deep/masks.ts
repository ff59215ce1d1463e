import { forEachEntry, owns, placeOf, put } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { adviceFor, toObject } from '../operands.js';
import { refuse } from '../refuse.js';
import { isPlain } from '../containers.js';
import { descend, startWalk } from './walk.js';

/** The keys that a mask names, each with `true` or the mask under it. */
export type Mask = Map<Key, Mask | true>;

/** Makes one level's new object. `path` leads to it. */
export type Filter = (object: Dict, mask: Mask, path: readonly unknown[]) => Dict;

/**
 * Checks both arguments of the function `name`, and filters the first at each level of the second.
 */
export function applyMask(object: unknown, mask: unknown, filter: Filter, name: string): Dict {
  const where = `${name}: argument`;
  const walk = startWalk(name);

  function readMask(given: Dict): Mask {
    const named: Mask = new Map();
    forEachEntry(given, (key, entry) => {
      if (entry === true) named.set(key, true);
      else if (isPlain(entry)) named.set(key, descend(walk, key, readMask, entry));
      else if (entry !== false && entry !== undefined) {
        refuse(
          entry,
          where,
          1,
          'use true, false or a nested mask',
          `at ${placeOf([...walk.path, key])} is`,
        );
      }
    });
    return named;
  }

  function maskObject(from: Dict, named: Mask): Dict {
    const result = filter(from, named, walk.path);
    for (const [key, nested] of named) {
      if (nested !== true && owns(result, key))
        put(result, key, maskValue(result[key], key, nested));
    }
    return result;
  }

  function maskValue(value: unknown, key: unknown, named: Mask): unknown {
    return Object(value) === value
      ? descend(walk, key, maskContainer, value as object, named)
      : value;
  }

  function maskContainer(value: object, named: Mask): unknown {
    if (Array.isArray(value))
      return Array.from(value, (item, index) => maskValue(item, index, named));
    if (adviceFor(value))
      refuse(value, where, 0, 'a mask can only name it with true', `at ${placeOf(walk.path)} is`);
    return maskObject(value as Dict, named);
  }

  const from = toObject(object, where, 0);
  const named = readMask(toObject(mask, where, 1));
  return maskObject(from, named);
}
