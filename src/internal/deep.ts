import type { DeepOptions } from '../../types/deep-options.js';
import { containerOf } from './containers.js';
import type { Container } from './containers.js';
import { has, keysOf, put } from './keys.js';
import type { Key } from './keys.js';
import type { Dict } from './operands.js';
import { kindOf } from './refuse.js';

const MAX_DEPTH = 1000;

/** Remembering merges costs more than it saves until there have been this many. */
const REMEMBER_AFTER = 1000;

/** One call's options and progress. */
interface Walk {
  readonly options: DeepOptions;
  readonly path: unknown[];
  merges: number;
  memory: Memory | undefined;
}

/** Finished merges, by the containers that went into them, one level for each. */
type Memory = Map<object, Memory> & { result?: unknown };

/**
 * Containers under one key that wait for later operands. Merging them all at
 * once copies each once; merging in pairs would copy the first ones again and again.
 */
class Waiting {
  constructor(
    readonly kind: Container,
    readonly list: object[],
  ) {}
}

/** The deep union of checked operands. */
export function mergeDeep(objects: Dict[], options: DeepOptions): Dict {
  return mergeObjects({ options, path: [], merges: 0, memory: undefined }, objects);
}

function isSkipped({ options: { skip } }: Walk, value: unknown): boolean {
  return value === undefined ? skip !== 'nothing' : value === null && skip === 'nullish';
}

function mergeObjects(walk: Walk, list: Dict[]): Dict {
  const result: Dict = { ...list[0] };
  const isLast = list.length < 3;
  for (let index = 1; index < list.length; index++) {
    const object = list[index] as Dict;
    // Names come by `for…in`, in which V8 reads values and tests ownership for next to nothing.
    for (const key in object) {
      if (Object.prototype.hasOwnProperty.call(object, key))
        add(walk, result, key, object[key], isLast);
    }
    for (const key of Object.getOwnPropertySymbols(object)) {
      if (has(object, key)) add(walk, result, key, object[key], isLast);
    }
  }
  if (!isLast) for (const key of keysOf(result)) put(result, key, finish(walk, result[key], key));
  return result;
}

function add(walk: Walk, result: Dict, key: Key, value: unknown, isLast: boolean): void {
  if (isSkipped(walk, value)) return;
  // Without a resolver a primitive wins whatever the left holds, which saves two lookups.
  const collides =
    (typeof value === 'object' || walk.options.resolve) && Object.hasOwn(result, key);
  put(result, key, collides ? collide(walk, result[key], value, key, isLast) : value);
}

function mergeMaps(walk: Walk, [first, ...rest]: Map<unknown, unknown>[]): Map<unknown, unknown> {
  const result = new Map(first);
  for (const map of rest) {
    for (const [key, value] of map) {
      if (isSkipped(walk, value)) continue;
      result.set(key, result.has(key) ? collide(walk, result.get(key), value, key, false) : value);
    }
  }
  for (const [key, value] of result) result.set(key, finish(walk, value, key));
  return result;
}

/** The value under a key that comes again. Unless `isLast`, it may be left `Waiting`. */
function collide(
  walk: Walk,
  left: unknown,
  right: unknown,
  key: unknown,
  isLast: boolean,
): unknown {
  const { arrays, collections, resolve } = walk.options;
  const kind = containerOf(right);
  if (
    kind &&
    (kind === 'Object' ||
      (kind === 'Array' ? arrays && arrays !== 'replace' : collections === 'merge'))
  ) {
    if (left instanceof Waiting) {
      if (left.kind === kind) {
        left.list.push(right as object);
        return left;
      }
    } else if (containerOf(left) === kind) {
      const list = [left, right] as object[];
      return isLast ? descend(walk, kind, list, key) : new Waiting(kind, list);
    }
  }
  return resolve ? resolve(finish(walk, left, key), right, [...walk.path, key]) : right;
}

function finish(walk: Walk, value: unknown, key: unknown): unknown {
  return value instanceof Waiting ? descend(walk, value.kind, value.list, key) : value;
}

function descend(walk: Walk, kind: Container, list: object[], key: unknown): unknown {
  const { path, options } = walk;
  const memory = ++walk.merges > REMEMBER_AFTER ? recall(walk, list) : undefined;
  if (memory?.result) return memory.result;
  if (path.push(key) > MAX_DEPTH) {
    const start = path
      .slice(0, 5)
      .map((step) => (Object(step) === step ? kindOf(step) : String(step)));
    throw new RangeError(
      `deepUnion: over ${MAX_DEPTH} levels deep, or a cycle, at ${start.join('.')}...`,
    );
  }
  let result: unknown;
  if (kind === 'Object') result = mergeObjects(walk, list as Dict[]);
  else if (kind === 'Map') result = mergeMaps(walk, list as Map<unknown, unknown>[]);
  else {
    const items = (list as Iterable<unknown>[]).flatMap((each) => [...each]);
    result =
      kind === 'Set' ? new Set(items) : options.arrays === 'unique' ? [...new Set(items)] : items;
  }
  path.pop();
  if (memory) memory.result = result;
  return result;
}

/**
 * The place of one merge in the memory, which keeps the work linear where
 * operands reuse an object. A resolver that can see the path may answer
 * differently at each, so then nothing is remembered.
 */
function recall(walk: Walk, list: object[]): Memory | undefined {
  const parameters = walk.options.resolve?.length ?? 2;
  if (parameters < 1 || parameters > 2) return undefined;
  let memory = (walk.memory ??= new Map() as Memory);
  for (const container of list) {
    if (!memory.has(container)) memory.set(container, new Map());
    memory = memory.get(container) as Memory;
  }
  return memory;
}
