import type { DeepOptions } from '../../types/deep-options.js';
import { containerOf, isPlain } from './containers.js';
import { has, keysOf, nameOf, owns, put } from './keys.js';
import { toObjects } from './operands.js';
import type { Dict } from './operands.js';
import { keepFast } from './shapes.js';

/**
 * The deepest level. A call with fewer merges than this cannot reach it, and
 * would lose more than it gained by remembering them.
 */
const LIMIT = 1000;

/** One call's options and progress. */
interface Walk {
  readonly options: DeepOptions;
  readonly path: unknown[];
  merges: number;
  memory?: Memory;
}

/** Finished merges, by the containers that went into them, one level for each. */
type Memory = Map<unknown, Memory> & { result?: unknown };

/**
 * Containers of one kind under one key that wait for later operands. Merging them all
 * at once copies each once; merging in pairs would copy the first ones again and again.
 */
class Waiting {
  // Only declared, as a field definition would take the main entry past its size limit.
  declare readonly list: unknown[];

  constructor(list: unknown[]) {
    this.list = list;
  }
}

/** The deep union of the operands, which it checks. */
export const mergeDeep = (operands: unknown[], options: DeepOptions): Dict =>
  mergeObjects({ options, path: [], merges: 0 }, toObjects(operands, 'deepUnion: argument'));

/**
 * Spread only where `Object.assign` would take `__proto__` for the prototype. While Node 20
 * has seen few shapes, adding keys to a spread's copy makes a merge five times as slow.
 */
const copy = (object: Dict): Dict =>
  owns(object, '__proto__') ? { ...object } : Object.assign({}, object);

const isSkipped = (walk: Walk, value: unknown): boolean =>
  value === undefined
    ? walk.options.skip !== 'nothing'
    : value === null && walk.options.skip === 'nullish';

const mergeObjects = (walk: Walk, list: Dict[]): Dict => {
  const result = copy(list.length ? (list[0] as Dict) : {});
  const isPair = list.length < 3;
  // By index, as an iterator would add 3% to a small merge.
  let index = 1;
  while (index < list.length) overlay(walk, result, list[index++] as Dict, isPair);
  if (!isPair) for (const key of keysOf(result)) put(result, key, finish(walk, result[key], key));
  return keepFast(result);
};

const overlay = (walk: Walk, result: Dict, object: Dict, isPair: boolean): Dict => {
  const { resolve } = walk.options;
  // Names come by `for…in`, in which V8 reads values and tests ownership for next to nothing.
  for (const key in object) {
    if (!owns(object, key)) continue;
    let right = object[key];
    if (isSkipped(walk, right)) continue;
    // Without a resolver a primitive wins whatever the left holds, which saves two lookups.
    if ((typeof right === 'object' || resolve) && owns(result, key)) {
      const left = result[key];
      // The usual case, two plain objects, goes down without the lists that `collide` makes.
      if (isPair && isPlain(right) && isPlain(left) && ++walk.merges < LIMIT) {
        walk.path.push(key);
        right = keepFast(overlay(walk, copy(left), right, true));
        walk.path.pop();
      } else right = collide(walk, left, right, key, isPair);
    }
    put(result, key, right);
  }
  for (const key of Object.getOwnPropertySymbols(object)) {
    if (!has(object, key)) continue;
    const right = object[key];
    if (isSkipped(walk, right)) continue;
    put(result, key, owns(result, key) ? collide(walk, result[key], right, key, isPair) : right);
  }
  return result;
};

/** The value under a key that comes again. Unless `isPair`, it may be left `Waiting`. */
const collide = (
  walk: Walk,
  left: unknown,
  right: unknown,
  key: unknown,
  isPair: boolean,
): unknown => {
  const { arrays, collections, resolve } = walk.options;
  const kind = containerOf(right);
  if (
    kind &&
    (kind === 'Object' ||
      (kind === 'Array' ? arrays && arrays !== 'replace' : collections === 'merge'))
  ) {
    const list = left instanceof Waiting ? left.list : [left];
    if (containerOf(list[0]) === kind) {
      list.push(right);
      return isPair ? descend(walk, list, key) : new Waiting(list);
    }
  }
  return resolve ? resolve(finish(walk, left, key), right, [...walk.path, key]) : right;
};

const mergeMaps = (
  walk: Walk,
  [first, ...rest]: Map<unknown, unknown>[],
): Map<unknown, unknown> => {
  const result = new Map(first);
  for (const map of rest) {
    for (const [key, value] of map) {
      if (isSkipped(walk, value)) continue;
      result.set(key, result.has(key) ? collide(walk, result.get(key), value, key, false) : value);
    }
  }
  for (const [key, value] of result) result.set(key, finish(walk, value, key));
  return result;
};

const finish = (walk: Walk, value: unknown, key: unknown): unknown =>
  value instanceof Waiting ? descend(walk, value.list, key) : value;

const descend = (walk: Walk, list: unknown[], key: unknown): unknown => {
  const memory = ++walk.merges < LIMIT ? undefined : recall(walk, list);
  if (memory?.result) return memory.result;
  if (walk.path.push(key) > LIMIT) {
    const start = walk.path.slice(0, 5).map(nameOf).join('.');
    throw new RangeError(`deepUnion: over ${LIMIT} levels deep, or a cycle, at ${start}...`);
  }
  const kind = containerOf(list[0]);
  let result: unknown;
  if (kind === 'Object') result = mergeObjects(walk, list as Dict[]);
  else if (kind === 'Map') result = mergeMaps(walk, list as Map<unknown, unknown>[]);
  else {
    const items = (list as Iterable<unknown>[]).flatMap((each) => [...each]);
    result =
      kind === 'Set'
        ? new Set(items)
        : walk.options.arrays === 'unique'
          ? [...new Set(items)]
          : items;
  }
  walk.path.pop();
  if (memory) memory.result = result;
  return result;
};

/**
 * The place of one merge in the memory, which keeps the work linear where
 * operands reuse an object. A resolver that can see the path may answer
 * differently at each, so then nothing is remembered.
 */
const recall = (walk: Walk, list: unknown[]): Memory | undefined => {
  const parameters = walk.options.resolve?.length ?? 2;
  if (parameters < 1 || parameters > 2) return undefined;
  let memory = (walk.memory ??= new Map() as Memory);
  for (const container of list) {
    if (!memory.has(container)) memory.set(container, new Map());
    memory = memory.get(container) as Memory;
  }
  return memory;
};
