import type { Keyed } from '../types/internal/operands.js';
import type { Completions, SourcesFor } from '../types/internal/sources.js';
import type { UpdateAll } from '../types/update.js';
import { isIterable, toKey, toPair } from './internal/arguments.js';
import { keysOf, owns, put } from './internal/keys.js';
import type { Key } from './internal/keys.js';
import { requireObject, toObject } from './internal/operands.js';

/**
 * Assigns to `target` the keys of objects and of `[key, value]` pairs, and
 * returns it. Everything is checked before the first write.
 *
 * @example
 * const menu = update({ spam: 1 }, { eggs: 2 }, [['spam', 999]]);
 * //=> { spam: 999, eggs: 2 }
 * //:: { spam: number; eggs: number }
 */
export function update<Target extends Keyed, Sources extends SourcesFor<Target, Sources>>(
  target: Target,
  ...sources: { [Index in keyof Sources]: Sources[Index] | Completions<Target> }
): UpdateAll<[Target, ...Sources]>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` implements a mapped rest parameter
export function update(target: unknown, ...sources: any): unknown {
  const where = 'update: argument';
  const object = requireObject(target, where);
  const writes: [Key, unknown][] = [];
  (sources as unknown[]).forEach((source, index) => {
    if (isIterable(source)) {
      for (const pair of source) {
        const [key, value] = toPair(pair, where, index + 1);
        writes.push([toKey(key, where, index + 1), value]);
      }
    } else {
      const from = toObject(source, where, index + 1);
      for (const key of keysOf(from)) writes.push([key, from[key]]);
    }
  });
  for (const [key] of writes) {
    if (!isWritable(object, key)) {
      throw new TypeError(`${where} 1 cannot take the key ${String(key)}; use union for a copy`);
    }
  }
  for (const [key, value] of writes) put(object, key, value);
  return object;
}

/** Whether a write would succeed, by the rules of assignment. */
function isWritable(target: object, key: Key): boolean {
  let owner: object | null = target;
  // `put` passes the inherited `__proto__` by.
  while (owner && key !== '__proto__' && !owns(owner, key)) {
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  const found = owner && Object.getOwnPropertyDescriptor(owner, key);
  return found && !found.writable ? !!found.set : owns(target, key) || Object.isExtensible(target);
}
