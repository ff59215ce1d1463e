import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate, ifPresent, remove, replace } from 'keywise';
import type { DeepChanges, DeepChangesWithMarkers } from 'keywise';

interface Card {
  title: string;
  done: boolean;
  note?: string;
  next?: Card;
}
interface Board {
  readonly id: number;
  mode: 'list' | 'grid';
  cards: Record<string, Card>;
  draft?: Card;
  load: { state: 'idle' } | { state: 'done'; size: number };
  points: { a: { x: number }; [key: string]: { x: number } | null };
}
declare const board: Board, card: Card, id: string;
type Changes = DeepChangesWithMarkers<Board>;

// Both functions take it: whole, nested, in a marker and spread.
export function set(changes: Changes, ...more: (Changes | undefined)[]) {
  expectTypeOf(deepPatch(board, changes, ...more)).toEqualTypeOf<Board>();
  expectTypeOf(deepUpdate(board, changes)).toEqualTypeOf<Board>();
  deepPatch({ board }, { board: changes });
  deepPatch({} as Record<string, Board>, { [id]: ifPresent(changes) });
  deepPatch(board, { ...changes, mode: 'grid' });
}
export const ofAnyBase = <T extends object>(base: T, changes: DeepChangesWithMarkers<T>): T[] => [
  deepPatch(base, changes),
  deepUpdate(base, changes),
];

// It takes `DeepChanges`, and the markers that suit each key.
set({} as DeepChanges<Board>);
export const widened = <T>(changes: DeepChanges<T>): DeepChangesWithMarkers<T> => changes;
set({ cards: { [id]: ifPresent({ note: remove() }), old: remove() }, draft: replace(card) });
set({ mode: replace('grid'), load: { state: 'idle', size: remove() } });
// @ts-expect-error a required key
set({ mode: remove() });
// @ts-expect-error a required dictionary
set({ cards: remove() });
// @ts-expect-error a required union
set({ load: remove() });
// @ts-expect-error there is no branch
set({ mode: ifPresent({}) });
// @ts-expect-error no card
set({ cards: { [id]: replace(5) } });
// @ts-expect-error a wrong value
set({ cards: { [id]: ifPresent({ done: 1 }) } });
// @ts-expect-error the branch may be missing
set({ draft: { done: true } });
// @ts-expect-error a whole value holds no marker
set({ draft: { title: 'x', done: true, note: remove() } });

// A generic store passes them on, whatever holds its type parameter.
interface Box<T> {
  inner: T;
}
interface Store<T> {
  data: T;
  box: Box<T>;
  last: { ok: true; value: T } | { ok: false };
  loading: boolean;
}
export function ofAStore<T>(store: Store<T>, data: T, changes?: DeepChangesWithMarkers<Store<T>>) {
  expectTypeOf(deepPatch(store, changes)).toEqualTypeOf<Store<T>>();
  expectTypeOf(deepUpdate(store, changes, { loading: true })).toEqualTypeOf<Store<T>>();
  deepPatch(store, { data: replace(data) });
  // @ts-expect-error no `T`
  deepPatch(store, { data: 5 });
  // @ts-expect-error the changes of another store
  deepPatch(store, {} as DeepChangesWithMarkers<Store<T | null>>);
}

// In a union, only a key that the resulting member can lack may be removed.
type Line = { on: false; id: number } | { on: true; id: number; port: number };
export const lineChanges: DeepChangesWithMarkers<Line>[] = [
  { on: false, port: remove() },
  // @ts-expect-error every member requires it
  { id: remove() },
  // @ts-expect-error the new member requires it
  { on: true, port: remove() },
];
