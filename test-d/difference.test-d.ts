import { expectTypeOf } from 'expect-type';
import { difference } from 'keywise';
import type { Difference } from 'keywise';
import { expectNever, expectType } from 'tsd';
import type { Row, Shape, sym } from './support.js';

type Abc = { a: 1; b: 1; c: 1 };

// --- The left without some keys: a bare union, a list, or those of an object

expectType<{ c: 1 }>({} as Difference<Abc, 'a' | 'b'>);
expectType<{ c: 1 }>({} as Difference<Abc, ['a', 'b']>);
expectType<{ c: 1 }>({} as Difference<Abc, { a: 2; b: 2; z: 2 }>);
expectType<Abc>({} as Difference<Abc, 'z'>);

// --- Optional keys: one that only may be dropped becomes optional

expectType<{ b?: 1; c: 1 }>({} as Difference<Abc, ['a', 'b'?]>);
expectType<{ a?: 1; b?: 1; c: 1 }>({} as Difference<Abc, ('a' | 'b')[]>);
expectType<{ a?: 1; b: 1; c: 1 }>({} as Difference<Abc, { a?: 2 }>);
expectType<{ b?: 2 }>({} as Difference<{ a: 1; b?: 2 }, 'a'>);

// --- Readonly keys: the result is a new object

expectType<{ id: number; note?: string }>({} as Difference<Row, 'name'>);

// --- Unions: each member keeps its own keys, which `Omit` loses

expectType<{ kind: 'dot'; size: number } | { kind: 'text'; text: string }>(
  {} as Difference<Shape, 'id'>,
);
expectType<{ b: 1; c: 1 } | { a: 1; c: 1 }>({} as Difference<Abc, ['a'] | ['b']>);

// --- Index signatures: names survive beside one, and one on the right may drop any key

expectType<{ [key: string]: 1; b: 1 }>({} as Difference<{ [key: string]: 1; a: 1; b: 1 }, 'a'>);
expectType<Partial<Abc>>({} as Difference<Abc, Record<string, 2>>);

// --- Number and symbol keys: `1` is `'1'`, and a lone `0` is a key

expectType<{ a: 1 }>({} as Difference<{ 1: 1; a: 1 }, '1'>);
expectType<{ a: 1 }>({} as Difference<{ 0: 1; a: 1 }, 0>);
expectType<{ a: 1 }>({} as Difference<{ [sym]: 1; a: 1 }, typeof sym>);
expectType<{ [sym]: 1 }>({} as Difference<{ [sym]: 1; a: 1 }, 'a'>);

// --- Absent operands: empty objects

expectType<{ a?: 1; b: 1; c: 1 }>({} as Difference<Abc, ['a'] | undefined>);
expectType<{ b?: 1; c?: 1 }>({} as Difference<Abc | undefined, 'a'>);

// --- any, never, unknown and other types that are no operands

expectType<any>({} as Difference<any, 'a'>);
expectNever({} as Difference<never, 'a'>);
expectType<Abc>({} as Difference<Abc, never>);
expectType<{}>({} as Difference<unknown, 'a'>);
expectType<{}>({} as Difference<string, 'length'>);
expectType<{ b: 1 }>({} as Difference<(() => 1) & { a: 1; b: 1 }, 'a'>);
expectTypeOf<keyof Difference<Date, 'getTime'>>().toEqualTypeOf<Exclude<keyof Date, 'getTime'>>();

// --- Type parameters: it stands in for `Omit`, so assignability is the point

type Less<T, K extends keyof T> = Difference<T, K>;
expectType<{ b?: 2 }>({} as Less<{ a: 1; b?: 2 }, 'a'>);

export function ofARow<T extends Row, K extends keyof T>(row: T, key: K, keys: K[]) {
  const { id: _id, ...rest } = row;
  const withoutId: Difference<T, 'id'> = rest;
  row satisfies Difference<T, 'id'>;
  const withoutKey: Difference<T, K> = row;
  withoutId satisfies Omit<T, 'id'>;
  withoutId.name satisfies string;
  withoutKey satisfies Omit<T, K>;
  row[{} as keyof Difference<T, 'id'>] satisfies T[keyof T];
  difference(row, ['id']) satisfies Omit<T, 'id'>;
  difference(row, [key]) satisfies Omit<T, K>;
  difference(row, keys) satisfies Omit<T, K>;

  // @ts-expect-error the name is needed
  const _tooLittle: Difference<T, 'id'> = {} as Omit<T, 'id' | 'name'>;
  // @ts-expect-error `T` may have more keys than its constraint
  const _constraint: Difference<T, 'id'> = { name: 'x' };
  // @ts-expect-error `K` may be several keys, of which the list holds one
  const _others: Difference<T, [K]> = {} as Omit<T, K>;
  // @ts-expect-error the key is gone
  withoutId satisfies T;
  // @ts-expect-error from the function's result too
  difference(row, ['id']) satisfies T;
}

// @ts-expect-error a generic object on the right may drop any key
export const byAnObject = <T extends Row, U extends object>(rest: Difference<T, U>): Row => rest;

export const ofAUnion = <T extends Shape>(
  shape: Difference<T, 'id'>,
): { kind: 'dot'; size: number } | { kind: 'text'; text: string } => shape;

type Extra<T> = T extends string ? { text: T } : { size: number };
export const besideAConditional = <T>(row: Difference<Row & Extra<T>, 'id'>): string => row.name;

export interface Boxed<T> extends Difference<{ id: number; value: T }, 'id'> {
  label: string;
}
expectType<{ value: 1; label: string }>({} as Boxed<1>);

// --- The function returns the type

declare const row: Row, shape: Shape, listed: Set<'name'>;
expectType<Difference<Row, 'id' | 'note'>>(difference(row, ['id', 'note']));
expectType<Difference<Row, Set<'name'>>>(difference(row, listed));
expectType<Difference<Shape, Row>>(difference(shape, row));

// --- A generic right: the keys of the left's constraint can still be read

export function byAGenericRight<T extends Row, U extends object, K extends keyof T>(
  row: T,
  other: U,
  rest: Difference<T, K>,
) {
  const { name } = difference(row, other);
  expectTypeOf(name).toEqualTypeOf<string | undefined>();
  rest.name satisfies string | undefined;
  difference({} as Record<string, U>, {} as Partial<T>) satisfies Record<string, U>;
}

// --- Keys of an enum, and a dictionary of a type parameter

declare enum Field {
  Id = 'id',
}
// @ts-expect-error the key is gone
export const byAnEnum = <T extends Row>(given: T) => difference(given, [Field.Id]).id;

export interface Others<T> extends Difference<Record<string, T>, 'id'> {}
expectType<1>(({} as Others<1>)['name']!);
expectType<{}>({} as Difference<object, 0>);

export const ofMaybe = <T extends Row, K extends keyof T>(rest: Difference<T | undefined, K>) =>
  rest.name;
export const byKey = <T extends Row>(given: T | undefined, key: keyof T): Partial<T> =>
  difference(given, [key]);

// --- A value is a difference of its own type, and a narrower left gives a narrower difference

export function byAList<T extends Row, Narrow extends T>(row: T, rest: Difference<Narrow, ['id']>) {
  row satisfies Difference<T, ['id']>;
  rest satisfies Difference<T, ['id']>;
  rest satisfies Omit<Narrow, 'id'>;
  ({}) as Difference<T, readonly ['id']> satisfies Omit<T, 'id'>;
}
