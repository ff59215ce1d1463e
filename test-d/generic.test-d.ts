// Generic shapes that every flat function must take. Each function's own file has the rest.
import { expectTypeOf } from 'expect-type';
import {
  deepUnion,
  difference,
  patch,
  symmetricDifference,
  union,
  unionDefined,
  unionNonNullish,
  unionWith,
  update,
} from 'keywise';
import type { Difference } from 'keywise';
import type { Row, Shape } from './support.js';

type Extra<Key> = Key extends string ? { name: Key } : { index: number };

export function besideAConditionalType<Key>(lamp: { watts: number } & Extra<Key>) {
  expectTypeOf(union(lamp, { lit: 1 }).watts).toEqualTypeOf<number>();
  expectTypeOf(union(lamp).watts).toEqualTypeOf<number>();
  expectTypeOf(unionDefined(lamp, { lit: 1 }).watts).toEqualTypeOf<number>();
  expectTypeOf(difference(lamp, { lit: 1 }).watts).toEqualTypeOf<number>();
  expectTypeOf(update({ lit: 1 }, lamp).watts).toEqualTypeOf<number>();
  expectTypeOf(patch(lamp, lamp).watts).toEqualTypeOf<number>();
}

interface State<Data> {
  data: Data;
  spare?: Data;
  busy: boolean;
}

export const ofGenericValues = <Data>(state: State<Data>, data: Data): State<Data> =>
  state.busy ? union(state, { busy: false }) : union(difference(state, ['spare']), { data });

// --- The rest of a value, and a `Partial`, which have no constraint: assignability is the point

export function ofARest<T extends Row & { tag: string | null; due: Date | undefined }>(
  { id, ...rest }: T,
  flag: boolean,
  maybe?: { name: 1 },
) {
  union(rest, { id }) satisfies { name: string; note?: string | undefined };
  union({ name: 1 }, rest).name satisfies string;
  union(maybe, rest).name satisfies string;
  union(rest, maybe).name satisfies string | 1;
  unionDefined(rest, { at: 1 }) satisfies { name: string; tag: string | null; at: number };
  difference(rest, ['tag']).name satisfies string;

  // @ts-expect-error the note is optional
  union(rest, { id }) satisfies { note: unknown };
  // @ts-expect-error the right may be absent
  union(rest, maybe).name satisfies 1;
  // @ts-expect-error or there
  union(rest, flag && { name: 1 }).name satisfies string;
  // @ts-expect-error the left may be absent
  union(flag && rest, { at: 1 }) satisfies { name: string };
  // @ts-expect-error an optional key may leave the left's value
  union({ note: 1 }, rest).note satisfies string | undefined;
  // @ts-expect-error `undefined` is dropped
  unionDefined(rest, { at: 1 }) satisfies { due: unknown };
  // @ts-expect-error `null` is dropped
  unionNonNullish(rest, { at: 1 }) satisfies { tag: unknown };
  // @ts-expect-error the key is gone
  void difference(rest, ['tag']).tag;
}

export function besideAPartial<T extends Row>(row: T, some: Partial<T>) {
  unionDefined(row, some).id satisfies number;
  union(row, some) satisfies Partial<T>;
  // @ts-expect-error both may lack it
  unionDefined(some, some).id satisfies number;
  // @ts-expect-error it goes if both have it
  symmetricDifference(row, some).id satisfies number;
  // @ts-expect-error the id may be a string
  union(row, row.id > 0 && { id: 'x' }) satisfies Partial<T>;
}

// --- A merge where a `T` is wanted

export function ofAMerge<
  T extends { id: number },
  U extends { id: number | null; due: Date | undefined },
>(state: { row: T; loose: U }, flag: boolean, other: { id: string } | { at: 1 } | undefined) {
  patch(state, { row: union(state.row, flag && state.row) });
  patch(state, { row: unionNonNullish(state.row, {}) });
  // @ts-expect-error the id may be a string
  patch(state, { row: union(state.row, flag && { id: 'x' }) });
  // @ts-expect-error in one member
  update(state, { row: unionDefined(state.row, other) });
  // @ts-expect-error the id may be dropped
  patch(state, { loose: unionNonNullish(state.loose, {}) });
  // @ts-expect-error the date may be dropped
  unionDefined(state.loose, { at: 1 }) satisfies { due: unknown };
}

// --- Defaults beside a value whose constraint rules `undefined` out

export function ofProps<T extends Row, Maybe extends Row | null>(
  props: { item: T; size?: number },
  loose: { item: Maybe; size?: number },
) {
  unionDefined({ size: 1 }, props) satisfies { item: T; size: number };
  unionNonNullish({ size: 1 }, props) satisfies { item: T; size: number };
  deepUnion({ size: 1 }, props) satisfies { item: T; size: number };
  unionDefined({ size: 1 }, loose) satisfies { item: Maybe };
  expectTypeOf(unionNonNullish({ size: 1 }, loose).size).toEqualTypeOf<number>();
  // @ts-expect-error a `null` is dropped
  unionNonNullish({ size: 1 }, loose) satisfies { item: unknown };
}

export const ofMaybe = <T extends Row>(row?: T): Partial<T> => union(row);
export const ofEither = <T extends { a: 1 } | { b: 1 }>(row: T): Record<string, number> =>
  union(row, { c: 1 });

export function byAResolver<T extends Row>(some: Partial<T>) {
  // @ts-expect-error the resolver's value is none of `T`'s
  unionWith(some, some, () => 0n) satisfies Partial<T>;
  // @ts-expect-error nor is it a name
  unionWith(some, some, () => 0n).name satisfies string | undefined;
  unionWith(some, some, () => 0n).name satisfies string | bigint | undefined;
}

// --- Keys that are read beside an operand without a constraint

export function ofSome<T extends Row>({ id: _id, ...rest }: T, some: Partial<T>, row: T) {
  union(some, { at: 1 }).id = 1 as never;
  symmetricDifference({ name: 1 }, rest).note satisfies string | undefined;
  symmetricDifference(rest, { name: 1 }).note satisfies string | undefined;
  union({ at: 1 }, row) satisfies { at?: unknown };
  // @ts-expect-error both have it, so it is gone
  symmetricDifference(rest, { name: 1 }) satisfies { name: unknown };
  // @ts-expect-error the right's key stays
  symmetricDifference({ at: 1 }, rest).name satisfies undefined;
  // @ts-expect-error the left's value may stay
  union({ id: 'x' }, some) satisfies Partial<T>;
}

export function ofADictionary<T extends Record<string, number>, K extends keyof T>(row: T, key: K) {
  union(row, { at: 1 }) satisfies Omit<T, 'at'>;
  union(row, {})[key] satisfies unknown;
  // @ts-expect-error the resolver's value is no number
  unionWith(row, { at: 1 }, () => 'x') satisfies Omit<T, 'at'>;
}

// --- Either operand may be the type parameter

export function onEitherSide<T extends Row, K extends keyof T>(
  state: { row: T },
  some: Partial<T>,
  key: K,
) {
  void union(state.row, { at: 1 })[key];
  union(some, some, some) satisfies Partial<T>;
  patch(state, { row: union(some, state.row) });
  expectTypeOf(update(state.row, some, { at: 1 }).at).toEqualTypeOf<number>();
  // @ts-expect-error the id is a string
  patch(state, { row: union(state.row, { id: 'x' }) });
}

export const ofADeepUnion = <T extends object>(all: T, some: Partial<T>) =>
  deepUnion(all, some) as T;

export function asAnother<T extends object, K extends keyof T>(row: T, rest: Difference<T, K>) {
  let updated = update(row, {});
  void updated;
  updated = row;
  return [updated, rest satisfies Omit<T, K>];
}

export const byATag = <T extends Shape>(rest: Difference<T, 'id'>): number | string =>
  rest.kind === 'dot' ? rest.size : rest.text;

export const ofEntries = <Value>(all: Record<string, Value>, one: Value): void =>
  void patch(difference(all, ['id']), { draft: one });

export function isNoOtherType<T extends Row>(row: T) {
  // @ts-expect-error a copy has no further key
  union(row) satisfies { other: 1 };
}
