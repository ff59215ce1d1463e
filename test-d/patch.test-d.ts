import { expectTypeOf } from 'expect-type';
import {
  difference,
  ifPresent,
  patch,
  remove,
  replace,
  union,
  unionDefined,
  update,
} from 'keywise';
import type { Remove } from 'keywise';

type Shape = { kind: 'dot'; size: number } | { kind: 'text'; size: number; text: string };
declare const shape: Shape;

expectTypeOf(patch(shape, { size: 1 })).toEqualTypeOf<Shape>();
expectTypeOf(patch(shape, { kind: 'text', text: 'x' })).toEqualTypeOf<Shape>();
// @ts-expect-error a dot has no text
patch(shape, { kind: 'text' });

// `{ [key]: value }` is an index signature, whose value must fit every key that it can reach.
enum Room {
  Hall = 'hall',
  Desk = 'desk',
}
enum Floor {
  Ground,
  First,
}
type Id = string & { brand: 'id' };
declare const form: { name: string; email: string };
declare const field: keyof typeof form;
declare const modes: Record<Room, 'on' | 'off'>, room: Room;
declare const heights: Record<Floor, number>, floor: Floor;
declare const counts: Record<Id, number>, id: Id;

expectTypeOf(patch(form, { [field]: 'x' })).toEqualTypeOf<typeof form>();
expectTypeOf(patch(modes, { [room]: 'on' })).toEqualTypeOf<typeof modes>();
expectTypeOf(patch(heights, { [floor]: 3 })).toEqualTypeOf<typeof heights>();
expectTypeOf(patch(counts, { [id]: 1 })).toEqualTypeOf<typeof counts>();
// @ts-expect-error a wrong value
patch(form, { [field]: 1 });
// @ts-expect-error a wrong literal
patch(modes, { [room]: 'dim' });
// @ts-expect-error under numbers
patch(heights, { [floor]: 'x' });
// @ts-expect-error under a brand
patch(counts, { [id]: 'x' });
// @ts-expect-error the key could be `age`
patch({ name: 'x', age: 1 }, { [field]: 'x' });
// @ts-expect-error or the tag
patch(shape, { [field]: 1 });

// A literal keeps its type at depth, and each member may become a different one.
declare const nested: { k: 'a' } | { k: 'b'; v: { m: 'x'; at: [1, 2] } };
declare const corner: { x: 0; y: 0 } | { x: 0; y: 1 } | { x: 1; y: 0 } | { x: 1; y: 1 };
expectTypeOf(patch(nested, { k: 'b', v: { m: 'x', at: [1, 2] } })).toEqualTypeOf<typeof nested>();
expectTypeOf(patch(corner, { x: 1 })).toEqualTypeOf<typeof corner>();

// A name outranks the index signature beside it, and an interface can change a dictionary.
interface Totals {
  hits: number;
}
declare const row: { id: number } & Record<string, string>, totals: Totals;
expectTypeOf(patch(row, { id: 1 })).toEqualTypeOf<typeof row>();
expectTypeOf(patch({} as Record<string, number>, totals)).toEqualTypeOf<Record<string, number>>();

// A type parameter among the values is checked like any type.
interface Query<T> {
  data: T;
  pages: T[];
  spare?: T;
  inner?: { data: T };
}
export function ofAQuery<T, Key extends keyof Query<T>>(query: Query<T>, data: T, key: Key) {
  patch(query, { data, pages: [...query.pages, data], spare: remove() });
  patch(query, { data: replace(data), inner: ifPresent({ data }) });
  patch(query, { [key]: query[key] });
  patch({} as { ok: true; data: T } | { ok: false }, { ok: true, data });
  // @ts-expect-error no `T`
  patch(query, { data: 5 });
  // @ts-expect-error no list
  patch(query, { pages: data });
  // @ts-expect-error in a marker
  patch(query, { data: replace(5) });
  // @ts-expect-error or below one
  patch(query, { inner: ifPresent({ data: 5 }) });
  // @ts-expect-error the key is required
  patch(query, { data: remove() });
  // @ts-expect-error in a dictionary
  patch({} as Record<string, T>, { [field]: 5 });
}

// A merge that has all of a `T` goes where a `T` does, in `update` too.
interface Form<T> {
  values: T;
  saved?: T | null;
  rows: T[];
  byId: Record<string, T>;
}
export function ofAForm<T extends { id: string }>(form: Form<T>, all: T, some: Partial<T>) {
  const merged = unionDefined(all, some);
  expectTypeOf(patch(form, { values: merged, saved: union(all, all) })).toEqualTypeOf<Form<T>>();
  patch(form, { values: replace(merged), saved: unionDefined(some, all) });
  patch(form, { rows: [merged], byId: { ...form.byId, [all.id]: merged } });
  update(form, { values: merged, saved: union(all, all) }, [['values', merged]]);
  // @ts-expect-error keys may be missing
  patch(form, { values: unionDefined(some, some) });
  // @ts-expect-error in `update` too
  update(form, { values: some });
  // @ts-expect-error a key is gone
  patch(form, { values: difference(all, ['id']) });
  // @ts-expect-error a key has another type
  patch(form, { rows: [union(all, { id: 1 })] });
  // @ts-expect-error both operands may be absent
  patch(form, { values: union(form.saved, form.saved) });
  // @ts-expect-error elsewhere it is no `T`, as the members of a union mix
  union(all, all) satisfies T;
}

// The old keys stay when a member turns into another, so they must fit its index signature.
type Counts = { kind: 'counts'; [name: string]: number | 'counts' | 'old' };
patch({} as Counts | { kind: 'old'; size: number }, { kind: 'counts' });
// @ts-expect-error the text would be among the counts
patch({} as Counts | { kind: 'old'; text: string }, { kind: 'counts' });

// --- `undefined` is skipped under any key, and a computed key may reach none

declare const box: { size: { w: number }; list: readonly unknown[]; extra: unknown };
declare const size: { w: number } | undefined, flag: boolean, index: number;
patch(box, { size, other: undefined });
patch({ a: 1, b: 'x' }, { [field]: undefined });
patch({} as { a: 1 }, { [index]: 'x' });

// --- Whole values

patch(box, { list: [1] as readonly number[], extra: ifPresent({ any: 1 }) });
// @ts-expect-error a marker in a readonly list
patch(box, { list: [] as readonly Remove[] });
// @ts-expect-error a misspelt key in one of two changes
patch(box, { size: ifPresent({} as { w: 1 } | { w: 1; typo: 1 }) });

export function ofGenericChanges<T, Inner extends { data: T }>(
  query: Query<T>,
  state: { spare?: Inner },
  data: T,
  some: Partial<Inner>,
  inner: Inner,
) {
  patch(query, flag ? { data } : null);
  patch(query, flag ? { data } : undefined);
  patch(query, flag && { data });
  patch(query, { spare: flag ? data : remove() });
  patch(state, { spare: ifPresent(some) });
  patch(query, { inner: ifPresent(inner) });
  patch(query, { inner: ifPresent({ data: replace(data) }) });
  // @ts-expect-error the key is required
  patch(query, { data: flag ? data : remove() });
}

// A number is a key of any dictionary.
patch({} as Record<string, number>, { 404: 1 });

// --- Changes that are a type parameter, or anything

export const bySome = <Some extends Partial<typeof form>>(some: Some) => patch(form, some);
// @ts-expect-error `unknown` may be no object
patch(form, {} as unknown);
