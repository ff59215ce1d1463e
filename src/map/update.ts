import type { Entries } from '../../types/map.js';
import { isIterable, toPair } from '../internal/arguments.js';
import { hasProperty } from '../internal/objects/prototypes.js';
import { refuse } from '../internal/refuse.js';
import { isMap } from './internal/operands.js';

/**
 * Sets every entry of the sources in `target`, with everything checked before the first write.
 *
 * @param target - The map to write into. It is returned.
 * @param sources - Maps, or other iterables of `[key, value]` pairs.
 * @throws {TypeError} If the target is no writable `Map`, or a source holds anything but pairs.
 * @see {@link union} for a copy.
 * @example
 * const menu = update(new Map([['spam', 1]]), [['spam', 999]]);
 * //=> new Map([['spam', 999]])
 */
export function update<Key, Value, Target>(
  target: Target & Map<Key, Value>,
  ...sources: Entries<NoInfer<Key>, NoInfer<Value>>[]
): Target {
  const where = 'update: argument';
  if (!isMap(target) || !hasProperty(target, 'set')) refuse(target, where, 0, 'use a writable Map');
  const writes = sources.flatMap((source, index) => {
    if (!source) return [];
    return isIterable(source)
      ? Array.from(source, (pair) => toPair(pair, where, index + 1))
      : refuse(source, where, index + 1, 'use a Map or [key, value] pairs');
  });
  for (const [key, value] of writes) target.set(key, value);
  return target;
}
