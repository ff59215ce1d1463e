import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate, ifPresent, patch, remove, replace } from 'keywise';
import type { DeepChanges, IfPresent, Remove, Replace } from 'keywise';

interface Card {
  title: string;
  done: boolean;
  size: { mode: 'tall' | 'wide'; at: [number, number] };
  note?: string;
  format: (n: number) => string;
}
interface Board {
  readonly id: number;
  cards: Record<string, Card>;
  byNumber: Record<number, Card>;
  selected: Card | null;
  draft?: Card;
  errors: Record<string, string>;
  notice: string | undefined;
  view: { mode: 'list' | 'grid'; filter?: { text?: string }; value: number };
  label: (n: number) => string;
  log: string[];
  extra: unknown;
}
declare const board: Board, card: Card, id: string, other: string, n: number, flag: boolean;

for (const result of [
  deepPatch(board, {
    cards: { [id]: ifPresent({ done: true }), [other]: remove() },
    selected: replace(card),
    errors: replace({}),
    notice: replace(undefined),
  }),
  deepPatch(board, { cards: { [id]: card, [other]: remove() }, byNumber: { [n]: remove() } }),
  deepPatch(board, { draft: ifPresent({ size: { mode: 'wide', at: [1, 2] }, note: remove() }) }),
  deepPatch(board, { view: { mode: replace('grid'), filter: ifPresent({ text: remove() }) } }),
  deepPatch(
    board,
    { draft: flag ? card : remove(), extra: replace(n as unknown) },
    { id: replace(1) },
  ),
  deepPatch(board, { label: replace((count) => count.toFixed()) }),
  deepPatch(board, { selected: ifPresent({ format: (count) => count.toFixed() }) }),
  deepPatch(board, { cards: { [id]: ifPresent({ format: (count) => count.toFixed() }) } }),
  deepPatch<Board>(board, { draft: remove() }),
  deepUpdate(board, { cards: { a: ifPresent({ done: true }), b: remove() }, log: replace([]) }),
  deepUpdate(board, { view: replace({ mode: 'grid', value: 1 }), selected: replace(null) }),
  patch(board, {
    notice: replace(undefined),
    draft: remove(),
    selected: ifPresent({ done: true }),
  }),
  patch(board, { cards: ifPresent({ [id]: ifPresent({ done: true }), [other]: remove() }) }),
  patch(board, { label: replace((count) => count.toFixed()) }),
]) {
  expectTypeOf(result).toEqualTypeOf<Board>();
}

// A consumer's declarations can spell markers out.
export const reset = { errors: replace({}), draft: remove(), selected: ifPresent({ done: false }) };
export const afterReset = deepPatch(board, reset);

// @ts-expect-error a required key
deepPatch(board, { notice: remove() });
// @ts-expect-error whatever it can hold
deepPatch(board, { extra: remove() });
// @ts-expect-error in `patch` too
patch(board, { extra: remove() });
// @ts-expect-error a computed key may reach a required one
deepPatch(board, { view: { [id]: remove() } });
// @ts-expect-error the value is whole
deepPatch(board, { selected: replace({ done: true }) });
// @ts-expect-error and of the key's type
patch(board, { view: replace(1) });
// @ts-expect-error an entry is never `undefined`
deepPatch(board, { cards: { [id]: replace(undefined) } });
// @ts-expect-error a misspelt key
deepPatch(board, { cards: { [id]: ifPresent({ done: true, dnoe: true }) } });
// @ts-expect-error a wrong value
deepPatch(board, { draft: ifPresent({ size: { mode: 'flat' } }) });
// @ts-expect-error in `patch`, values inside `ifPresent` are whole too
patch(board, { draft: ifPresent({ size: { mode: 'wide' } }) });
// @ts-expect-error an array is no branch
deepPatch(board, { log: ifPresent({ length: 0 }) });
// @ts-expect-error no marker in a branch that is given whole
deepPatch(board, { view: { filter: { text: remove() } } });
// @ts-expect-error nor in an array
deepPatch(board, { log: [remove()] });
// @ts-expect-error nor in another marker's value
deepPatch(board, { errors: replace({ name: remove() }) });
// @ts-expect-error nor in place of the changes
deepPatch(board, replace(board));
// @ts-expect-error `replace` assigns
deepUpdate(board, { id: replace(1) });
// @ts-expect-error a branch too
deepUpdate({} as { readonly view: { zoom: number } }, { view: replace({ zoom: 1 }) });
// @ts-expect-error `DeepChanges` holds no markers
export const stored: DeepChanges<Board> = { draft: remove() };

// A tagged union is guarded.
type Load =
  | { state: 'idle'; tries: number }
  | { state: 'done'; tries: number; data: { size: number; kind: string } };
declare const load: Load;
for (const result of [
  deepPatch(load, { state: 'idle', data: remove() }),
  deepPatch(load, { data: ifPresent({ size: 1 }), tries: replace(1) }),
  deepPatch(load, { state: replace('done'), data: replace({ size: 1, kind: 'x' }) }),
  patch(load, { state: 'idle', data: remove() }),
  patch(load, { data: ifPresent({ size: 1 }) }),
]) {
  expectTypeOf(result).toEqualTypeOf<Load>();
}
// @ts-expect-error `done` needs its data
deepPatch(load, { data: remove() });
// @ts-expect-error in `patch` too
patch(load, { data: remove() });
// @ts-expect-error `idle` has none
deepPatch(load, { state: replace('done') });
// @ts-expect-error and `ifPresent` adds none
patch(load, { state: 'done', data: ifPresent({ size: 1, kind: 'x' }) });

// The check grows gently with a union's members.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Step<Name = `${'a' | 'b' | 'c'}${Digit}`> = Name extends unknown
  ? { step: Name; note?: string }
  : never;
expectTypeOf(deepPatch({} as Step, { step: 'b3', note: remove() })).toEqualTypeOf<Step>();
expectTypeOf(patch({} as Step, { step: 'b3', note: remove() })).toEqualTypeOf<Step>();

export function ofGenericValues<Row>(table: { rows: Record<string, Row>; top?: Row }, row: Row) {
  // @ts-expect-error the table is required
  deepPatch(table, { top: row, rows: remove() });
  return deepPatch(table, { rows: { [id]: replace(row), [other]: remove() }, top: remove() });
}

// The markers have names.
expectTypeOf([replace(1), remove(), ifPresent({ a: 1 })] as const).toEqualTypeOf<
  readonly [Replace<1>, Remove, IfPresent<{ a: 1 }>]
>();

// A marker passes for no other value, however little that asks.
type Loose = Record<string, any>;
export const notMarked: [
  DeepChanges<{ a: Record<string, string> }>,
  DeepChanges<{ a: Loose }>,
  DeepChanges<{ a: Load }>,
  DeepChanges<{ a: { length: number } }>,
  DeepChanges<{ a: object }>,
  DeepChanges<{ a: {} }>,
] = [
  // @ts-expect-error a dictionary
  { a: remove() },
  // @ts-expect-error one of anything
  { a: remove() },
  // @ts-expect-error a union
  { a: remove() },
  // @ts-expect-error a branch that looks like a string
  { a: remove() },
  // @ts-expect-error any object
  { a: remove() },
  // @ts-expect-error any value
  { a: remove() },
];
export const unmarked: DeepChanges<{ a: Loose; b: object; c: {} }>[] = [
  { a: { x: 1 }, b: { x: 1 }, c: { x: 1 } },
  { a: new Map(), b: () => 1, c: 1 },
];
type NullableInOne<Value> = { k: 'a'; b: Value | null } | { k: 'b'; b: Value };
// @ts-expect-error one member takes no `null`
patch({} as NullableInOne<Record<string, string>>, { b: replace(null) });
// @ts-expect-error whatever its dictionary holds
patch({} as NullableInOne<Loose>, { b: replace(null) });
// @ts-expect-error or if it is any object
deepPatch({} as NullableInOne<object>, { b: replace(null) });

// What is inside `ifPresent` must keep a union too.
declare const sized: { box?: { k: 'a'; at: { x: number } } | { k: 'b'; at: { x: string } } };
// @ts-expect-error one member takes no number
deepPatch(sized, { box: ifPresent({ at: { x: 1 } }) });

// A computed key may be one that is named beside it.
declare const totals: { a: number; [key: string]: number | string };
expectTypeOf(patch(totals, { a: 1, z: remove(), [id]: 2 })).toEqualTypeOf<typeof totals>();
// @ts-expect-error it could delete `a`
patch(totals, { a: 1, [id]: remove() });
// @ts-expect-error or put text there
deepUpdate({ totals }, { totals: { a: 1, [id]: replace('x') } });

// An entry whose keys are all optional takes every marker too.
declare const notes: Record<string, { text?: string }>;
expectTypeOf(
  deepPatch({ notes }, { notes: { a: remove(), b: replace({}), c: ifPresent({ text: 'x' }) } })
    .notes,
).toEqualTypeOf<typeof notes>();

// --- A marker keeps the literals in its argument, and gives callbacks their parameters

expectTypeOf(replace([{ on: true, big: 1n }])).toEqualTypeOf<Replace<[{ on: true; big: 1n }]>>();

type Format = (n: number) => string;
declare const formats: Record<'long' | 'short', Format>, length: keyof typeof formats;
declare const shelf: { byId: Record<string, { format: Format }>; box?: { in: { format: Format } } };
patch(formats, { [length]: replace((count) => count.toFixed()) });
patch(shelf.byId, { [id]: ifPresent({ format: (count) => count.toFixed() }) });
deepPatch(shelf, { byId: { [id]: { format: (count) => count.toFixed() } } });

// --- `replace` sets `undefined`, so a dictionary's entries must allow that

declare const counted: Record<string, number>;
// @ts-expect-error an entry may be missing, but holds no `undefined`
patch(counted, { eggs: replace(undefined) });
// @ts-expect-error the same
deepPatch(counted, { eggs: replace(undefined) });
