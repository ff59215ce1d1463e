import * as keywise from 'keywise';
import { isObject } from './judge.js';
import type { Operation } from './prove.js';
import {
  editsTheState,
  keepsTheType,
  keepsTheTypeDeeply,
  listsKnownKeys,
  masksKnownKeys,
  sharesNoSureKey,
  writesWhatFits,
  writesWhatFitsDeeply,
} from './validity.js';

const k: any = keywise;

export const imports = ["import * as k from 'keywise';", "const decide = () => 'both' as const;"];

const decide = () => 'both';

const binary = (name: string, more: Partial<Operation> = {}): Operation => ({
  name,
  call: `k.${name}($left, $right)`,
  run: (left, right) => [k[name](left, right)],
  ...more,
});

const resolving = (name: string): Operation => ({
  name,
  call: `k.${name}($left, $right, decide)`,
  run: (left, right) => [k[name](left, right, decide)],
});

const update = (name: string, left: 'flat' | 'wide') =>
  binary('update', {
    name,
    left,
    isValid: writesWhatFits,
    run: (target, source) => [k.update({ ...target }, source)],
  });

const byList = (name: string) =>
  binary(name, { name: `${name} by key list`, right: 'keyLists', isValid: listsKnownKeys });

/**
 * A list of unknown length, of items of two shapes. Their order in the type makes no difference.
 */
const overList = (name: string, resolver = ''): Operation => ({
  name,
  call: `k.${name}(valueOf<(typeof $left | typeof $right)[]>()${resolver})`,
  skip: (left, right) => left.name > right.name,
  // Up to two items are enough for each value to meet each other.
  run: (left, right) =>
    [[], [left], [right], [left, right], [right, left], [left, left], [right, right]].map((list) =>
      k[name](list, decide),
    ),
});

/**
 * The result has the base's own type. That forgets that a key is now set or holds less, that a value
 * keeps its old keys when it becomes another member of a union, and the keys that a signature brings.
 */
const ownType = (exactShare: number) => ({
  reason: /^offers|^hides part/,
  exactShare,
});

/** A guard for the values that `test` lets pass. */
const filtering = (name: string, guard: string, test: (value: unknown) => boolean): Operation => ({
  name: `${name} ${guard}`,
  call: `k.${name}($left, valueOf<(value: unknown) => value is ${guard}>())`,
  run: (object) => [k[name](object, test)],
  right: 'none',
});

const where: Operation[] = ['intersectionWhere', 'differenceWhere'].flatMap((name) => [
  filtering(name, 'string', (value) => typeof value === 'string'),
  filtering(name, 'undefined', (value) => value === undefined),
  filtering(name, "'L.a' | 'L.*' | null", (value) =>
    ['L.a', 'L.*', null].includes(value as string),
  ),
  {
    name,
    call: `k.${name}($left, () => valueOf<boolean>())`,
    run: (object) => [true, false].map((verdict) => k[name](object, () => verdict)),
    right: 'none',
  },
]);

const core: Operation[] = [
  binary('union'),
  overList('unionAll'),
  update('update', 'flat'),
  update('update of strings', 'wide'),
  binary('intersection'),
  byList('intersection'),
  binary('difference'),
  byList('difference'),
  binary('symmetricDifference'),
  {
    name: 'fromKeys',
    call: "k.fromKeys($right, 'value' as const)",
    run: (_, keys) => [k.fromKeys(keys, 'value')],
    left: 'none',
    right: 'keyLists',
    isValid: (_, keys) => keys.values.every(isObject),
  },
];

const conflicts: Operation[] = [
  binary('unionDefined'),
  binary('unionNonNullish'),
  binary('patch', { isValid: keepsTheType, limit: ownType(0.45) }),
  binary('patch', {
    name: 'patch of strings',
    left: 'wide',
    isValid: keepsTheType,
    limit: ownType(0.5),
  }),
  resolving('unionWith'),
  resolving('intersectionWith'),
  overList('unionAllWith', ', decide'),
  {
    name: "a resolver's arguments",
    // The value does occur, under a second matching key that the proof's few keys lack.
    limit: { reason: /^offers [LR]\.\* at/, exactShare: 0.98 },
    call: "valueOf<{ [Part in 'left' | 'right' | 'key']: k.Conflict<typeof $left, typeof $right, Part> }>()",
    run(one, other) {
      const calls: unknown[] = [];
      k.unionWith(one, other, (left: unknown, right: unknown, key: unknown) =>
        calls.push({ left, right, key }),
      );
      return calls;
    },
  },
  binary('disjointUnion', {
    isValid: sharesNoSureKey,
    run(left, right) {
      try {
        return [k.disjointUnion(left, right)];
      } catch (error) {
        if (error instanceof keywise.DuplicateKeyError) return [];
        throw error;
      }
    },
  }),
  binary('unionView', { run: (left, right) => [{ ...k.unionView(left, right) }] }),
];

const nested = (name: string, text: string, options: object): Operation => {
  const merge = k.createDeepUnion(options);
  return {
    name: `deepUnion, nested, ${name}`,
    setup: `const merge = k.createDeepUnion({ ${text} });`,
    call: 'merge($left, $right)',
    run: (left, right) => [merge(left, right)],
    left: 'nested',
    right: 'nested',
  };
};

const deep: Operation[] = [
  binary('deepUnion'),
  binary('deepUnion', { name: 'deepUnion, nested', left: 'nested', right: 'nested' }),
  binary('deepUnion', {
    name: 'deepUnion, into unknown',
    left: 'unknowns',
    right: 'nested',
    // No result can show all that `unknown` allows.
    limit: { reason: /^hides part/, exactShare: 0.1 },
  }),
  nested('skip nullish', "skip: 'nullish'", { skip: 'nullish' }),
  nested('skip nothing', "skip: 'nothing'", { skip: 'nothing' }),
  nested('resolve', 'resolve: decide', { resolve: decide }),
];

const byMask = (name: string): Operation[] => [
  binary(name, { left: 'nested', right: 'masks', isValid: masksKnownKeys }),
  {
    name: `${name} in an array`,
    call: `k.${name}({ list: [$left] }, { list: $right }).list[0]`,
    run: (item, mask) => k[name]({ list: [item] }, { list: mask }).list,
    left: 'nested',
    right: 'masks',
    skip: (_, mask) => mask.name === 'maskOrAbsent',
    isValid: masksKnownKeys,
  },
];

/** One item on the left, which meets none, one or two of the right. */
function byKey(name: string, text: string, rule: unknown): Operation {
  const merge = k.createDeepUnion({ at: { rows: rule } });
  return {
    name,
    setup: `const merge = k.createDeepUnion({ at: { rows: k.byKey(${text}) } });`,
    call: "merge({ rows: [{ id: 'x', v: $left }] }, { rows: [{ id: 'x', v: $right }] }).rows[0]",
    run: (left, right) =>
      [['x'], ['z'], ['x', 'x'], ['z', 'z']].flatMap(
        (ids) =>
          merge({ rows: [{ id: 'x', v: left }] }, { rows: ids.map((id) => ({ id, v: right })) })
            .rows,
      ),
    left: 'nested',
    right: 'nested',
  };
}

/** Every key is optional, also one that surely differs, as the two sides' literals do here. */
const unchanged = { reason: /^offers absence at/, exactShare: 0.1 };

/** The compiler lets no interface stand for a dictionary, as it may hold other keys. */
const isInterfaceForDictionary: Operation['skip'] = (base, changes) =>
  base.name === 'innerDictionary' && changes.name === 'interfaces';

const copyOf = (value: unknown): unknown =>
  isObject(value)
    ? Object.setPrototypeOf(
        Object.fromEntries(Object.entries(value).map(([key, held]) => [key, copyOf(held)])),
        Object.getPrototypeOf(value),
      )
    : value;

const soundRefusals = [
  // The computed key could be `valueOf`, which the proof's few keys lack.
  'withValueOf + computedScalar',
  // A key that some member requires and that may hold anything is never removed.
  'taggedUnknown + turnAndRemove',
];

function editing(name: string): Operation {
  const run = (state: unknown, changes: unknown) => [k[name](copyOf(state), changes)];
  return binary(name, {
    name: `${name} of state`,
    left: 'states',
    right: 'edits',
    run,
    isValid: editsTheState(run, name !== 'patch'),
    skip: (state, edit) => soundRefusals.includes(`${state.name} + ${edit.name}`),
    limit: ownType(0.2),
  });
}

const nestedWork: Operation[] = [
  binary('deepPatch', {
    left: 'wideNested',
    right: 'changes',
    isValid: keepsTheTypeDeeply,
    skip: isInterfaceForDictionary,
    limit: ownType(0.5),
  }),
  binary('deepUpdate', {
    left: 'wideNested',
    right: 'changes',
    isValid: writesWhatFitsDeeply,
    skip: isInterfaceForDictionary,
    run: (target, changes) => [k.deepUpdate(structuredClone(target), changes)],
    limit: ownType(0.5),
  }),
  {
    name: 'createDeepPatch',
    call: "k.createDeepPatch<typeof $left>({ arrays: 'concat' })($left, $right)",
    run: (base, changes) => [k.createDeepPatch({ arrays: 'concat' })(base, changes)],
    left: 'wideNested',
    right: 'changes',
    isValid: keepsTheTypeDeeply,
    skip: isInterfaceForDictionary,
    limit: ownType(0.5),
  },
  editing('patch'),
  editing('deepPatch'),
  editing('deepUpdate'),
  nested('remove', "remove: 'null'", { remove: 'null' }),
  nested('replace', "at: { r: 'replace' }", { at: { r: 'replace' } }),
  nested('rules for the rest', "at: { '*': { a: 'replace', '*': decide } }", {
    at: { '*': { a: 'replace', '*': decide } },
  }),
  byKey('byKey', "'id'", k.byKey('id')),
  byKey(
    'byKey with rules',
    "'id', { v: { r: 'replace' } }",
    k.byKey('id', { v: { r: 'replace' } }),
  ),
  binary('changesBetween', { limit: unchanged }),
  binary('changesBetween', {
    name: 'changesBetween, nested',
    left: 'nested',
    right: 'nested',
    limit: unchanged,
  }),
  ...byMask('deepIntersection'),
  ...byMask('deepDifference'),
];

export const operations = [...core, ...conflicts, ...where, ...deep, ...nestedWork];
