import { placeOf } from '../keys.js';

/**
 * @file Tracks the recursion of every deep function. Each level goes through `descend`, which keeps
 * the path for error messages and limits the depth. In a very long call it also caches results, as
 * objects that are shared between many paths could take exponential time.
 */

const DEEPEST_LEVEL = 1000;

/** The number of steps, or calls of `descend`, after which a call starts to cache results. */
const STEPS_WITHOUT_MEMORY = 1_000_000;

/**
 * The number of steps between two cached results, so that a tree without shared objects pays little
 * for the cache. The call still ends: a cached result is never computed again, and there are only
 * finitely many.
 */
const STEPS_FOR_A_RESULT = 256;

/** The state of one call's recursion. */
export interface Walk {
  /** The public function's name, for error messages. */
  readonly name: string;
  /**
   * What a very long call does when it meets the same inputs again. `'share'` reuses the cached
   * result. `'redo'` caches nothing, for results that may depend on the path. `'refuse'` throws,
   * for results that must not be stored in two places.
   */
  readonly repeats: 'share' | 'redo' | 'refuse';
  /** The keys from the root down to the current value. */
  readonly path: unknown[];
  /** The work so far: one for each level entered, and for each value that is only compared. */
  steps: number;
  /** The next result is cached once `steps` is past this count. */
  remembersAt: number;
  memory: Memory | undefined;
}

/** The cache of results, as a trie with one level for each item of `trailOf`. */
interface Memory {
  next: Map<unknown, Memory> | undefined;
  result: unknown;
}

export function startWalk(name: string, repeats: Walk['repeats'] = 'share'): Walk {
  const remembersAt = repeats === 'redo' ? Infinity : STEPS_WITHOUT_MEMORY;
  return { name, repeats, path: [], steps: 0, remembersAt, memory: undefined };
}

/**
 * Returns `step(...inputs)`, run one level down, with `key` added to the path. It throws past the
 * depth limit, and in a very long call it may return a cached result.
 */
export function descend<Inputs extends unknown[], Result>(
  walk: Walk,
  key: unknown,
  step: (...inputs: Inputs) => Result,
  ...inputs: Inputs
): Result {
  walk.steps += 1;
  const known = walk.memory && recall(walk.memory, step, inputs);
  if (known !== undefined) return walk.repeats === 'share' ? (known as Result) : refuseRepeat(walk);

  walk.path.push(key);
  if (walk.path.length > DEEPEST_LEVEL) refuseDepth(walk);
  const result = step(...inputs);
  walk.path.pop();

  if (walk.steps > walk.remembersAt) remember(walk, step, inputs, result);
  return result;
}

function refuseDepth({ name, path }: Walk): never {
  const start = placeOf(path.slice(0, 5));
  throw new RangeError(`${name}: over ${DEEPEST_LEVEL} levels deep, or a cycle, at ${start}...`);
}

function refuseRepeat({ name }: Walk): never {
  throw new RangeError(`${name}: over a million branches to copy, and some repeat; use replace`);
}

/**
 * The cache key of a call of `step`, as a path in the trie. An array after the first input is newly
 * made for each call, so its items are used in its place.
 */
function trailOf(step: unknown, [first, ...others]: unknown[]): unknown[] {
  return [first, step, ...others.flat()];
}

/** The cached result of `step` for these inputs, or `undefined`. */
function recall(memory: Memory, step: unknown, inputs: unknown[]): unknown {
  // Most lookups miss on the first input, and so allocate nothing.
  if (!memory.next?.has(inputs[0])) return undefined;
  let found: Memory | undefined = memory;
  for (const input of trailOf(step, inputs)) found = found?.next?.get(input);
  return found?.result;
}

/** Caches a result, and sets the step count after which the next one is cached. */
function remember(walk: Walk, step: unknown, inputs: unknown[], result: unknown): void {
  let memory = (walk.memory ??= { next: undefined, result: undefined });
  for (const input of trailOf(step, inputs)) {
    memory.next ??= new Map();
    const next: Memory = memory.next.get(input) ?? { next: undefined, result: undefined };
    memory.next.set(input, next);
    memory = next;
  }
  memory.result = result;
  walk.remembersAt = walk.steps + STEPS_FOR_A_RESULT;
}
