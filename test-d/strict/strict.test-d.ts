// The import is global, so this file is a program of its own.
import 'keywise/strict';
import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate, difference, ifPresent, patch, remove, replace } from 'keywise';
import type {
  DeepChanges,
  DeepChangesWithMarkers,
  DeepDifference,
  DeepIntersection,
  Difference,
  Intersection,
} from 'keywise';

interface Server {
  host: string;
  token?: string;
  problem: string | undefined;
}
interface Tree {
  size: number;
  meta: { parent: Tree | null };
}
interface State {
  error: string | undefined;
  note?: string;
  count: number;
  user: { name?: string; id?: number };
  errors: Record<string, string>;
  current: Server;
  last: Server | null;
  byId: Record<string, Server>;
  view: { zoom: number; hint: string | undefined };
  tree: Tree;
  filters?: {
    genre?: string | undefined;
    tags?: Record<string, true>;
    range?: { min?: number | undefined };
  };
}
declare const s: State, server: Server, id: string, flag: boolean, anything: any;
declare const text: string | undefined, count: number | undefined;

// --- undefined for a key that can hold it

// @ts-expect-error the error would stay
patch(s, { error: undefined });
// @ts-expect-error or might
deepPatch(s, { error: text });
// @ts-expect-error an optional key
patch(s, { note: undefined });
// @ts-expect-error at any depth
deepUpdate(s, { view: { hint: text } });
// @ts-expect-error in a marker
patch(s, { view: ifPresent({ hint: undefined }) });
// @ts-expect-error an entry
deepPatch(s, { errors: { [id]: undefined } });
// @ts-expect-error in one of two changes
patch(s, flag ? { error: undefined, count: 1 } : null);

// --- {} for a branch that could be empty

// @ts-expect-error the user would stay
deepPatch(s, { user: {} });
// @ts-expect-error so would the entries
deepUpdate(s, { errors: {} });

// --- A whole value with optional keys

// @ts-expect-error the old token would stay
deepPatch(s, { current: server });
// @ts-expect-error where there may be none too
deepUpdate(s, { last: flag ? server : null });
// @ts-expect-error in a dictionary
deepPatch(s, { byId: { [id]: server } });
// @ts-expect-error also if every key is optional
deepPatch(s, { user: s.user });

// --- The same inside a branch that may be missing

// @ts-expect-error an optional one
deepPatch(s, { filters: { genre: undefined } });
// @ts-expect-error a nullable one
deepPatch(s, { last: { host: 'b', problem: text } });
// @ts-expect-error a dictionary's entry
deepUpdate(s, { byId: { [id]: { host: 'b', problem: undefined } } });
// @ts-expect-error further down
deepPatch(s, { filters: { range: { min: undefined } } });
// @ts-expect-error the tags would stay
deepPatch(s, { filters: { tags: {} } });

// --- The cures, and what is still accepted

for (const result of [
  patch(s, { error: replace(text), note: remove(), user: {}, current: server }),
  deepPatch(s, { user: replace({}), current: replace(server), byId: { [id]: ifPresent(server) } }),
  patch(s, {} as Partial<State>),
  deepPatch(s, {} as Partial<State>, {} as DeepChanges<State>, {} as DeepChangesWithMarkers<State>),
  deepPatch(s, { current: {} as Partial<Server>, byId: {} as Partial<State['byId']> }),
  deepPatch(s, { ...({} as DeepChanges<State>), count }),
  deepPatch(s, { count, error: 'x', note: anything, view: {}, tree: s.tree }),
  deepPatch(s, { current: { host: 'b' }, user: flag ? { name: 'x' } : { id: 1 } }),
  deepUpdate(s, { byId: { [id]: { host: 'b', problem: 'x' } } }),
  deepPatch(s, { filters: ifPresent({ genre: remove() }), last: replace(server) }),
  patch(s, { filters: { genre: undefined } }),
]) {
  expectTypeOf(result).toEqualTypeOf<State>();
}

expectTypeOf(patch({ anything }, { anything: 1 }).anything).toBeAny();
expectTypeOf(patch({ a: 1, step: (by = 1) => by }, { a: 2 }).a).toEqualTypeOf<number>();

export const ofGenerics = <T extends object>(
  state: { value: T; spare?: T },
  value: T,
  some: Partial<T>,
) => [
  patch(state, { value, spare: value }),
  deepPatch(state, { value: some, spare: ifPresent(some) }),
  patch(value, some),
];

// --- A key that no member has

type Pet = { kind: 'cat'; lives: 9 } | { kind: 'dog'; 1: 1 };
export type Misspelt = [
  // @ts-expect-error the token would stay
  Difference<Server, 'host' | 'tokn'>,
  // @ts-expect-error in a list
  Difference<Server, ['tokn']>,
  // @ts-expect-error it would pick nothing
  Intersection<Pet, 'live'>,
  // @ts-expect-error in a mask
  DeepDifference<State, { current: { tokn: true } }>,
  // @ts-expect-error of either kind
  DeepIntersection<State, { cout: true }>,
];

expectTypeOf<Difference<Pet, 'lives' | '1'>>().toEqualTypeOf<{ kind: 'cat' } | { kind: 'dog' }>();
expectTypeOf<Difference<{ a: 1; b: 1 }, { a: 1; z: 1 }>>().toEqualTypeOf<{ b: 1 }>();
expectTypeOf<Difference<{ a: 1 }, string[] | undefined>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<Intersection<Record<string, 1>, 'HOME'>>().toEqualTypeOf<{ HOME?: 1 }>();
expectTypeOf<Difference<any, 'a'>>().toBeAny();
expectTypeOf<DeepIntersection<State, { view: { zoom: true } }>>().toEqualTypeOf<{
  view: { zoom: number };
}>();
expectTypeOf(difference(server, ['token', 'problem'])).toEqualTypeOf<{ host: string }>();

export type Generic<T extends Server, K extends keyof T, Mask> = [
  Difference<T, K | 'token'>,
  Intersection<T, K>,
  Difference<{ data: T; id: 1 }, 'id'>,
  DeepDifference<T, Mask>,
  DeepIntersection<T, { host: true }>,
];

// The compiler can compare the signatures.
for (const change of [deepUpdate, deepPatch]) {
  expectTypeOf(change({ a: 1 }, {} as any)).toEqualTypeOf<{ a: number }>();
}

// --- Inside `ifPresent`, and beside falsy values

patch(s, { last: ifPresent({ host: 'b' }), filters: ifPresent({ range: {} }) });
// @ts-expect-error in a branch that may be missing
deepPatch(s, { filters: ifPresent({ genre: undefined }) });
// @ts-expect-error a branch with only required keys is no whole value
deepPatch(s, { view: ifPresent({ zoom: 1, hint: undefined }) });

export type Falsy = [Difference<Server, 0 | '' | ['host']>, Difference<Server, readonly ['host']>];
