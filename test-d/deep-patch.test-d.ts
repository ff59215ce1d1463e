// `deepUpdate` takes the same changes, so some cases run through both.
import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate, ifPresent, patch, remove, replace } from 'keywise';
import type { DeepChanges } from 'keywise';
import type { CSSProperties } from 'react';

interface Fire {
  fuel: 'wood' | 'gas';
  peak: number;
  range: [number, number];
  onDone: (hours: number) => string;
}
type Door =
  { kind: 'flap'; width: number } | { kind: 'hatch'; width: number; bolt: 'left' | 'right' };
declare class Clock {
  hour: number;
  tick(): void;
}
interface Kiln {
  readonly id: number;
  readonly fire: Fire;
  door: Door;
  timer?: { ms: number; loud: boolean; note?: string };
  owner: { name: string; age: number } | null;
  shelves: Record<string, { pots: number; at: [number, number] }>;
  lit: Date;
  clock: Clock;
  log: string[];
  style: CSSProperties;
  extra: unknown;
}
declare const kiln: Kiln;
declare const flag: boolean;
declare const shelf: string;

for (const result of [
  deepPatch(kiln),
  deepPatch(kiln, { fire: { fuel: 'wood', onDone: (hours) => hours.toFixed() } }),
  deepPatch(kiln, { fire: { range: [1, 2], peak: undefined } }, undefined, flag && { log: [] }),
  deepPatch(kiln, {
    timer: { ms: 1, loud: true },
    owner: null,
    lit: new Date(),
    clock: new Clock(),
  }),
  deepPatch(kiln, { shelves: { top: { pots: 1, at: [1, 2] }, [shelf]: { pots: 2, at: [1, 2] } } }),
  deepPatch(
    kiln,
    { door: { width: 2 } },
    { door: { kind: 'hatch', bolt: 'left' } },
    { door: { kind: 'flap' } },
  ),
  deepPatch(kiln, { style: { display: 'flex' }, extra: { anything: 1 }, id: 2 }),
  deepPatch(kiln, kiln, { door: kiln.door }),
  deepPatch(kiln, ...([] as DeepChanges<Kiln>[])),
  deepUpdate(kiln, { fire: { fuel: 'wood', onDone: (hours) => hours.toFixed() } }),
  deepUpdate(kiln, {} as DeepChanges<Kiln>),
]) {
  expectTypeOf(result).toEqualTypeOf<Kiln>();
}

const misspelt = { fire: { peak: 1, peek: 900 } };
// @ts-expect-error an unknown key
deepPatch(kiln, { fire: { peek: 900 } });
// @ts-expect-error also in a variable
deepPatch(kiln, misspelt);
// @ts-expect-error a wrong value
deepPatch(kiln, { fire: { fuel: 'coal' } });
// @ts-expect-error an optional branch is given whole
deepPatch(kiln, { timer: { ms: 1 } });
// @ts-expect-error so is a nullable one
deepPatch(kiln, { owner: { age: 1 } });
// @ts-expect-error and a dictionary's entry
deepPatch(kiln, { shelves: { [shelf]: { pots: 1 } } });
// @ts-expect-error a flap has no bolt
deepPatch(kiln, { door: { kind: 'hatch' } });
// @ts-expect-error and takes none
deepPatch(kiln, { door: { bolt: 'left' } });
// @ts-expect-error the key could be `fuel`
deepPatch(kiln, { fire: { [shelf]: 1 } });
// @ts-expect-error an array would replace the branch
deepPatch({ box: { length: 1, width: 1 } }, { box: [1] });
// @ts-expect-error changes are no promise
deepPatch(kiln, Promise.resolve({}));

// What one member leaves behind must suit the next.
declare const mixed: { v: { t: 'a'; note: number } | { t: 'b'; note?: string } };
deepPatch(mixed, { v: { t: 'b', note: 'x' } });
// @ts-expect-error the number would stay
deepPatch(mixed, { v: { t: 'b' } });

interface Tree {
  size: number;
  left?: Tree;
  meta: { parent: Tree | null; depth: number };
}
declare const tree: Tree;
expectTypeOf(
  deepPatch(tree, { left: tree, meta: { depth: 1 } }, {} as DeepChanges<Tree>),
).toEqualTypeOf<Tree>();
// @ts-expect-error the branch may be missing
deepPatch(tree, { left: { size: 1 } });

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const json: Record<string, Json>;
expectTypeOf(deepPatch(json, { a: { b: [1] } }, json)).toEqualTypeOf<Record<string, Json>>();
declare const stored: { data: Json };
expectTypeOf([patch(stored, stored), deepUpdate(stored, stored, { data: [1] })]).toEqualTypeOf<
  (typeof stored)[]
>();
expectTypeOf(deepPatch(kiln, {} as any)).toEqualTypeOf<Kiln>();
expectTypeOf(deepPatch({} as any, { a: { b: 1 } })).toBeAny();

export const ofAnyBase = <T extends object>(base: T, changes: DeepChanges<T>): T[] => [
  deepPatch(base, changes),
  deepUpdate(base, changes, undefined),
];
export const ofGenericValues = <Data>(state: { data: Data; view: { zoom: number } }, data: Data) =>
  deepPatch(state, { data, view: { zoom: 2 } });

// A generic base takes the changes of its constraint, as an assignment does.
export const ofAConstraint = <T extends Kiln>(base: T): T[] => [
  deepPatch(base, { fire: { fuel: 'gas' }, timer: remove() }),
  deepUpdate(base, { fire: { peak: 1 } }),
  // @ts-expect-error a misspelt key
  deepPatch(base, { fire: { peak: 1, peek: 1 } }),
  // @ts-expect-error a wrong value
  deepUpdate(base, { fire: { fuel: 'coal' } }),
];
export class Panel {
  readonly id = 1;
  ui = { open: false, mode: 'a' as 'a' | 'b', format: (n: number) => `${n}` };
  private secret = 1;
  open(): this {
    // @ts-expect-error a misspelt key
    deepUpdate(this, { ui: { open: true, opne: true } });
    // @ts-expect-error a readonly key
    deepUpdate(this, { id: 1 });
    deepPatch(this, { ui: { format: (n) => n.toFixed() } });
    return deepUpdate(this, { ui: { open: this.secret > 0, mode: 'b' } });
  }
}

// A type with methods takes a change to its required data.
interface Ui {
  open: boolean;
  size: { width: number; height: number };
  title?: string;
  close: () => void;
}
declare const app: { ui: Ui; readonly panel: Panel; spare?: Ui };
expectTypeOf(deepPatch(kiln, { clock: { hour: 1 } })).toEqualTypeOf<Kiln>();
expectTypeOf(deepPatch(app, { ui: { open: true, size: { width: 1 } } })).toEqualTypeOf<
  typeof app
>();
expectTypeOf(deepUpdate(app, { panel: { ui: { open: true } } })).toEqualTypeOf<typeof app>();
// @ts-expect-error an instance may lack the optional key, and would be replaced
deepPatch(app, { ui: { title: 'x' } });
// @ts-expect-error a method would replace it too
deepPatch(app, { ui: { close() {} } });
// @ts-expect-error it may be missing
deepPatch(app, { spare: { open: true } });
// @ts-expect-error a whole instance is assigned
deepUpdate(app, { panel: new Panel() });

// A change has `Object`'s members without naming them.
declare const price: { cents: number; valueOf(): number; toString(radix: 2): 'x' };
expectTypeOf(deepPatch(price, { cents: 1 })).toEqualTypeOf<typeof price>();
expectTypeOf(deepUpdate({ price }, { price: { cents: 1 } }).price).toEqualTypeOf<typeof price>();
// @ts-expect-error one that it does name must fit
deepPatch(price, { valueOf: () => 'x' });

// @ts-expect-error text is no entry, though every key of an entry is optional
deepPatch({} as Record<string, { name?: string }>, { [shelf]: 'Ann' });

// A key that the new member needs must surely be given.
declare const counted: { k: 'a' } | { k: 'b'; v: number };
declare const opaque: { k: 'a' } | { k: 'b'; v: unknown };
// @ts-expect-error it may be left out
deepPatch(counted, {} as { k: 'b'; v?: number });
// @ts-expect-error in `patch` too
patch(counted, {} as { k: 'b'; v?: number });
// @ts-expect-error `undefined` is skipped
deepPatch(opaque, { k: 'b', v: undefined });
// @ts-expect-error in `patch` too
patch(opaque, { k: 'b', v: undefined });
expectTypeOf(deepPatch(opaque, { k: 'b', v: kiln.extra })).toEqualTypeOf<typeof opaque>();

// Members may differ in whether a key holds a branch.
type Source = { k: 'path'; v: string } | { k: 'git'; v: { url: string } };
export const ofASource = (source: Source, changes: DeepChanges<Source>): Source[] => [
  deepPatch(source, changes),
  // @ts-expect-error text would replace the branch
  deepPatch(source, { v: 'x' }),
];

// A name is sure although the index signature beside it is not.
type Point = { x: number; y: number };
declare const points: { a: Point; [key: string]: Point | null };
expectTypeOf(deepPatch(points, { a: { y: 1 }, b: null })).toEqualTypeOf<typeof points>();
expectTypeOf(deepUpdate({ points }, { points: { a: { y: 1 } } }).points).toEqualTypeOf<
  typeof points
>();
// @ts-expect-error another entry may be missing
deepPatch(points, { b: { y: 1 } });

// One entity of a generic state.
export function ofAnEntity<T extends { id: string }>(
  state: { value: T; byId: Record<string, T>; spare?: T },
  some: Partial<T>,
  changes: DeepChanges<T>,
) {
  deepPatch(state, { value: some }, { value: changes });
  deepUpdate(state, { byId: { [shelf]: ifPresent(some) }, spare: ifPresent(changes) });
  deepPatch(state, { byId: { [shelf]: ifPresent({ id: 'x' }) } });
  // @ts-expect-error it may be missing
  deepPatch(state, { spare: some });
  // @ts-expect-error so may an entry
  deepPatch(state, { byId: { [shelf]: some } });
  // @ts-expect-error no `T`
  deepPatch(state, { byId: { [shelf]: replace(5) } });
}
export const ofAnyValue = <T>(state: { value: T }, some: Partial<T>) =>
  // @ts-expect-error `T` may be `null`
  deepPatch(state, { value: some });

// A unique symbol keeps its type under a computed key.
declare const mark: unique symbol, marks: Record<string, { by: typeof mark }>;
expectTypeOf(deepPatch(marks, { [shelf]: { by: mark } })).toEqualTypeOf<typeof marks>();
// @ts-expect-error an interface is no dictionary, however its keys fare
deepPatch(stored, { data: tree });

// Either of two literals is a whole dictionary.
declare const form: { errors?: Record<string, string> };
expectTypeOf(deepPatch(form, { errors: flag ? { a: 'x' } : { b: 'y' } })).toEqualTypeOf<
  typeof form
>();

// A generic store passes its changes on.
interface Store<T> {
  data: T;
  loading: boolean;
}
export function ofAStore<T>(store: Store<T>, changes: DeepChanges<Store<T>>) {
  expectTypeOf(deepPatch(store, changes)).toEqualTypeOf<Store<T>>();
  expectTypeOf(deepUpdate(store, changes)).toEqualTypeOf<Store<T>>();
}

// --- Dictionaries

export function ofEntries<T>(
  state: { byId: Record<string, T>; byRank: Record<number, T> },
  entry: T,
) {
  deepPatch(state, { byId: { draft: entry }, byRank: { 1: entry } });
  deepUpdate(state, { byId: { draft: replace(entry), old: remove() } });
  // @ts-expect-error no `T`
  deepPatch(state, { byId: { draft: 5 } });
}

const [marked, bare] = [{ 1: replace(5) }, { 1: 5 }];
// @ts-expect-error a marker is no entry, though it has no key that an entry forbids
marked satisfies DeepChanges<Record<string, { size?: number }>>;
// @ts-expect-error nor under a number
marked satisfies DeepChanges<Record<number, { size?: number }>>;
// @ts-expect-error nor is a number
bare satisfies DeepChanges<Record<string, { size?: number }>>;
// @ts-expect-error a string has numbered characters, and is no dictionary
deepPatch({ names: {} as Record<number, string> }, { names: 'Ethel' });

// --- Callbacks and methods far down

type Under<Value> = { a: { b: { c: Value } } };
declare const far: Under<Under<Under<{ n: number; show: (n: number) => string; read(): number }>>>;
deepPatch(far, {
  a: { b: { c: { a: { b: { c: { a: { b: { c: { show: replace((n) => n.toFixed()) } } } } } } } } },
});
deepPatch(far.a.b.c.a.b.c, {
  a: {
    b: {
      c: {
        n: 1,
        read() {
          return this.n;
        },
      },
    },
  },
});

declare const pairs: { list: [number, string][] };
deepUpdate(pairs, { list: [1].map((n) => [n, '']) });

// --- One of several values

declare const fire: { peak: number } | undefined;
deepPatch(kiln, { fire }, { fire: flag ? { peak: 1 } : { fuel: 'gas' } });
// @ts-expect-error a misspelt key in one of them
deepPatch(kiln, { fire: {} as { peak: 1 } | { peak: 1; peek: 1 } });
deepPatch(kiln, { fire: {} as { peak: 1 } | { peak: 1; peek?: undefined } });

// An instance is stored whole where its data fit.
deepPatch({ clock: { hour: 1 } }, { clock: new Clock() });
// In a branch that is given whole, an instance is whole too.
deepPatch({} as { room?: { clock: Clock; at: Point } }, {
  room: { clock: new Clock(), at: points.a },
});
// It is checked at every depth, but nothing in it is assigned.
declare const yard: { shed?: { readonly id: number; door: { open?: boolean } } };
const shed = { id: 1, door: { open: true, opne: true } };
// Without strictNullChecks it counts as there.
deepUpdate(yard, { shed: { id: 1, door: {} } });
// @ts-expect-error a misspelt key
deepPatch(yard, { shed });

// A value that is no branch is stored whole, whatever its keys.
deepPatch({} as { at: { x: 1; y: 1 } | Date }, { at: new Date() });

// Changes may come as a readonly list.
export const inTurn = <List extends readonly DeepChanges<Kiln>[]>(...list: List): Kiln =>
  deepPatch(kiln, ...list);
deepPatch<Kiln, readonly [{ id: 1 }]>(kiln, { id: 1 });
