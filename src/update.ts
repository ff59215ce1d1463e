import type { BaseArgument, TargetArgument } from '../types/internal/arguments/argument.js';
import type { Completions, SourcesFor } from '../types/internal/arguments/sources.js';
import type { WhileGeneric } from '../types/internal/compiler/deferral.js';
import type { IfPrivate } from '../types/internal/flat/modifiers.js';
import type { Invocable } from '../types/internal/keys/operands.js';
import type { UpdateAll } from '../types/update-all.js';
import { isIterable, toKey, toPair } from './internal/arguments.js';
import { forEachEntry, put } from './internal/keys.js';
import type { Dict, Entry } from './internal/keys.js';
import { toObject } from './internal/operands.js';
import { requireWritable, toTarget } from './internal/writes.js';

/**
 * Like `Object.assign`, but the values must fit the target, and everything is checked before the
 * first write.
 *
 * @param target - The object or function to write into. It is returned.
 * @param sources - Objects, or iterables of `[key, value]` pairs.
 * @throws {TypeError} If an argument is of another kind, or the target cannot take a key, as when
 *   it is frozen.
 * @see {@link union} for a copy, {@link deepUpdate} for nested changes.
 * @example
 * const menu = update({ spam: 1 }, { eggs: 2 }, [['spam', 999]]);
 * //=> { spam: 999, eggs: 2 }
 * //:: { spam: number; eggs: number }
 */
export function update<
  Target extends BaseArgument<Target, TargetArgument | Invocable>,
  Sources extends SourcesFor<Target, Sources>,
>(
  target: Target,
  ...sources: {
    [Index in keyof Sources]:
      Sources[Index] | NoInfer<Sources[Index] extends string ? never : Completions<Target>>;
  }
): WhileGeneric<Target, Target, IfPrivate<Target>> & UpdateAll<[Target, ...Sources]>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` implements a mapped rest parameter
export function update(target: TargetArgument | Invocable, ...sources: any): Dict {
  const where = 'update: argument';
  const object =
    typeof target === 'function' ? (target as unknown as Dict) : toTarget(target, where);
  const writes = (sources as Source[]).flatMap((source, index) =>
    entriesOf(source, where, index + 1),
  );
  for (const entry of writes) requireWritable(object, entry, [], where, 'use union for a copy');
  for (const [key, value] of writes) put(object, key, value);
  return object;
}

type Source = Iterable<readonly [unknown, unknown]> | Dict | undefined;

function entriesOf(source: Source, where: string, index: number): Entry[] {
  const entries: Entry[] = [];
  if (isIterable(source)) {
    for (const pair of source) {
      const [key, value] = toPair(pair, where, index);
      entries.push([toKey(key, where, index), value]);
    }
  } else {
    forEachEntry(toObject(source, where, index), (key, value) => entries.push([key, value]));
  }
  return entries;
}
