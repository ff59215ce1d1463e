import { expectTypeOf } from 'expect-type';
import { byKey, createDeepPatch, replace } from 'keywise';
import type { DeepChanges, DeepPatchFunction, DeepPatchOptions } from 'keywise';

interface Config {
  port: number;
  name?: string;
  tags: readonly string[];
  seen: Set<string>;
  headers: Record<string, string>;
  db: { host: string; pool?: { max: number; ids: number[] } };
  rows: { id: number; tags: string[]; hits: number }[];
  store: { type: 'a'; limit: number; keys: string[] } | { type: 'b'; limit: string };
  next?: Config;
}
declare const config: Config;

// --- The type comes back, and the layers are checked as in deepPatch

const layer = createDeepPatch<Config>({});
expectTypeOf(layer).toEqualTypeOf<DeepPatchFunction<Config>>();
expectTypeOf(layer(config, { port: 1 }, { tags: replace([]) }, config)).toEqualTypeOf<Config>();
// @ts-expect-error a misspelt key
layer(config, { prot: 1 });
// @ts-expect-error half of an object that may be missing
layer(config, { db: { pool: { max: 1 } } });
// @ts-expect-error no type argument
createDeepPatch({});

// --- The options that cannot keep the type

declare const removing: { clone: true; remove: 'null' };
// @ts-expect-error remove
createDeepPatch<Config>(removing);
// @ts-expect-error resolve
createDeepPatch<Config>({ resolve: () => 1 });
// @ts-expect-error nothing is skipped
createDeepPatch<Config>({ skip: 'nothing' });

// --- A rule fits its key

type Rules<Of = Config> = DeepPatchOptions<Of>['at'];

export const fitting: Rules[] = [
  { tags: 'prepend', seen: 'replace', headers: 'replace', db: { pool: { ids: 'unique' } } },
  { store: { keys: 'concat' }, next: { next: { tags: 'replace' } } },
  { rows: byKey('id', { tags: 'concat', hits: (old, next) => old + next }) },
  { '*': 'concat' },
];

export const unfitting: Rules[] = [
  // @ts-expect-error a misspelt key
  { tgas: 'concat' },
  // @ts-expect-error no array
  { port: 'concat' },
  // @ts-expect-error nothing to merge
  { port: 'replace' },
  // @ts-expect-error a required key would be lost
  { db: 'replace' },
  // @ts-expect-error the same, among the other keys
  { '*': 'replace' },
  // @ts-expect-error a wrong result
  { port: () => 'x' },
  // @ts-expect-error the result does not fit every member
  { store: { limit: (old: string | number) => old } },
  // @ts-expect-error no key of the items
  { rows: byKey('idd') },
  // @ts-expect-error a wrong rule for the items
  { rows: byKey('id', { hits: 'concat' }) },
  // @ts-expect-error no rules inside a Set
  { seen: { size: () => 1 } },
];

export const typed: Rules = {
  port: (old, next) => (expectTypeOf([old, next]).toEqualTypeOf<number[]>(), next),
  name(old, next) {
    expectTypeOf(old).toEqualTypeOf<string | undefined>();
    expectTypeOf(next).toEqualTypeOf<string>();
    return old;
  },
  headers: { '*': (old, next) => (expectTypeOf(old).toEqualTypeOf<string | undefined>(), next) },
};

export const open: Rules<{ [key: string]: unknown; n: number }> = {
  n: (old, next) => old + next,
  other: { list: 'concat' },
};

// @ts-expect-error a string has a method `link`, and is still no tree of rules
export const linked: Rules<{ a: { link: string } }> = { a: 'replace' };
// @ts-expect-error the result must fit `n` too
export const besideAny: Rules<{ n: number; loose: any }> = { '*': () => 'x' };
export const ofAny: Rules<{ loose: any }> = { loose: (old, next) => old + next };
// @ts-expect-error the function would reach the Map's entries
export const besideAMap: Rules<{ m: Map<1, 1>; d: { a: 2 } }> = { '*': { '*': () => 2 } };

// --- A tuple is not joined

interface Chart {
  labels: string[];
  axis: { range: [number, number] };
  levels: Record<string, 'off' | ['on', number]>;
}
createDeepPatch<Chart>({ arrays: 'replace', at: { labels: 'concat' } });
createDeepPatch<Chart>({ arrays: 'concat', at: { axis: { range: 'replace' }, levels: 'replace' } });
createDeepPatch<Chart>({
  arrays: 'unique',
  at: { axis: { range: 'replace' }, levels: { '*': 'replace' } },
});
// @ts-expect-error no rules
createDeepPatch<Chart>({ arrays: 'concat' });
// @ts-expect-error none for the dictionary's tuples
createDeepPatch<Chart>({ arrays: 'prepend', at: { axis: { range: 'replace' } } });
// @ts-expect-error on the third level
createDeepPatch<{ a: { b: { c: [1] } } }>({ arrays: 'concat' });
// @ts-expect-error a required key would be lost
createDeepPatch<{ a: { t: [1]; n: 1 } }>({ arrays: 'concat', at: { a: 'replace' } });
type Entries = Record<string, { t: [1]; l: 1[] }>;
// @ts-expect-error an entry with rules of its own needs that rule too
createDeepPatch<Entries>({ arrays: 'concat', at: { '*': { t: 'replace' }, x: { l: 'unique' } } });
// @ts-expect-error by a rule
createDeepPatch<Chart>({ at: { axis: { range: 'concat' } } });
createDeepPatch<{ loose: any; when: Date; bytes: Uint8Array }>({ arrays: 'concat' });

// --- Generic code

export const loader = <T extends object>(options: DeepPatchOptions<T>) =>
  createDeepPatch<T>({ ...options, arrays: 'concat' });

export const load = <T extends object>(all: T, some: Partial<T>, changes: DeepChanges<T>): T =>
  createDeepPatch<T>({ skip: 'nullish' })(all, all, some, changes);

export function byTheConstraint<T extends Config>() {
  // @ts-expect-error no array
  createDeepPatch<T>({ at: { port: 'concat' } });
  return createDeepPatch<T>({ at: { tags: 'concat' } });
}

export const holding = <Value>() =>
  createDeepPatch<{ last: Value; all: Value[] }>({
    arrays: 'unique',
    at: { last: (old) => old, all: 'prepend' },
  });

export const byId = <Item extends { id: string }>() =>
  createDeepPatch<{ all: Item[] }>({ at: { all: byKey('id') } });

interface Loader<T> {
  options: DeepPatchOptions<T>;
}
// @ts-expect-error rules for an array are none for a number
export const mistaken = (given: Loader<{ a: 1[] }>): Loader<{ a: 1 }> => given;
