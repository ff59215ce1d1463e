import { placeOf } from '../keys.js';

const DEEPEST_LEVEL = 1000;

/** After so many steps a call remembers its results, lest shared sub-objects take for ever. */
const STEPS_WITHOUT_MEMORY = 1_000_000;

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
  steps: number;
  memory: Memory | undefined;
}

/** Results by what went into them, one level for each input. */
interface Memory {
  readonly next: Map<unknown, Memory>;
  result: unknown;
}

export function startWalk(name: string, repeats: Walk['repeats'] = 'share'): Walk {
  return { name, repeats, path: [], steps: 0, memory: undefined };
}

/** Calls `step` with `inputs`, one level down, under `key`. */
export function descend<Inputs extends unknown[], Result>(
  walk: Walk,
  key: unknown,
  step: (...inputs: Inputs) => Result,
  ...inputs: Inputs
): Result {
  walk.steps += 1;
  const remembers = walk.steps > STEPS_WITHOUT_MEMORY && walk.repeats !== 'redo';
  const memory = remembers ? recall(walk, step, inputs) : undefined;
  if (memory?.result !== undefined)
    return walk.repeats === 'share' ? (memory.result as Result) : refuseRepeat(walk);

  walk.path.push(key);
  if (walk.path.length > DEEPEST_LEVEL) refuseDepth(walk);
  const result = step(...inputs);
  walk.path.pop();

  if (memory) memory.result = result;
  return result;
}

function refuseDepth({ name, path }: Walk): never {
  const start = placeOf(path.slice(0, 5));
  throw new RangeError(`${name}: over ${DEEPEST_LEVEL} levels deep, or a cycle, at ${start}...`);
}

function refuseRepeat({ name }: Walk): never {
  throw new RangeError(`${name}: over a million branches to copy, and some repeat; use replace`);
}

/** An array after the first input is a list made for this step, so its items count. */
function recall(walk: Walk, step: unknown, [first, ...others]: unknown[]): Memory {
  walk.memory ??= { next: new Map(), result: undefined };
  let memory = walk.memory;
  for (const input of [step, first, ...others.flat()]) {
    const next = memory.next.get(input) ?? { next: new Map(), result: undefined };
    memory.next.set(input, next);
    memory = next;
  }
  return memory;
}
