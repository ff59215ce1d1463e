import { placeOf } from '../keys.js';

const DEEPEST_LEVEL = 1000;

/** After so many steps a call starts to remember results. Shared sub-objects could take for ever. */
const STEPS_WITHOUT_MEMORY = 1_000_000;

/**
 * It then keeps one result for so many steps. A tree, where nothing comes again, pays little for
 * that. A kept result is never computed again, and there are only so many, so the call ends.
 */
const STEPS_FOR_A_RESULT = 256;

/** One call's way down a tree. */
export interface Walk {
  /** The function's name, for messages. */
  readonly name: string;
  /**
   * What a long call does when it meets the same inputs again: share the earlier result, redo it as
   * it may depend on its place, or refuse as two places may not hold one object.
   */
  readonly repeats: 'share' | 'redo' | 'refuse';
  /** The keys down to the current place. */
  readonly path: unknown[];
  /** The work so far: one for each level entered, and for each value that is only compared. */
  steps: number;
  /** The first result from this step on is kept. */
  remembersAt: number;
  memory: Memory | undefined;
}

/** Remembered results, as a trie with one level for each input of a step. */
interface Memory {
  next: Map<unknown, Memory> | undefined;
  result: unknown;
}

export function startWalk(name: string, repeats: Walk['repeats'] = 'share'): Walk {
  const remembersAt = repeats === 'redo' ? Infinity : STEPS_WITHOUT_MEMORY;
  return { name, repeats, path: [], steps: 0, remembersAt, memory: undefined };
}

/** Calls `step` with `inputs`, one level down, under `key`. */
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
 * The keys of a step in the trie. An array after the first input was made for this call, so its
 * items stand for it.
 */
function trailOf(step: unknown, [first, ...others]: unknown[]): unknown[] {
  return [first, step, ...others.flat()];
}

function recall(memory: Memory, step: unknown, inputs: unknown[]): unknown {
  // Most steps end here, and allocate nothing.
  if (!memory.next?.has(inputs[0])) return undefined;
  let found: Memory | undefined = memory;
  for (const input of trailOf(step, inputs)) found = found?.next?.get(input);
  return found?.result;
}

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
