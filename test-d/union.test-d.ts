import { expectTypeOf } from 'expect-type';
import { deepUnion, difference, union, unionDefined } from 'keywise';
import type { Operand, Union } from 'keywise';
import { expectNever, expectType } from 'tsd';
import type { Explicit, Row, Shape, sym } from './support.js';

// --- Every key of both; the right's value wins

expectType<{ a: 1; b: 2; c: 2 }>({} as Union<{ a: 1; b: 1 }, { b: 2; c: 2 }>);
expectType<{ a: { y: 2 } }>({} as Union<{ a: { x: 1 } }, { a: { y: 2 } }>);

// --- Optional keys: the left's value stays possible

expectType<{ a: string | number | Explicit }>({} as Union<{ a: string }, { a?: number }>);
expectType<{ a: 2 }>({} as Union<{ a?: 1 }, { a: 2 }>);
expectType<{ a?: 1 | 2; b?: 2 }>({} as Union<{ a?: 1 }, { a?: 2; b?: 2 }>);
expectType<{ a: undefined }>({} as Union<{ a: 1 }, { a: undefined }>);

// --- Readonly keys: the result is a new object

expectType<{ a: 1; b: 2 }>({} as Union<{ readonly a: 1 }, { readonly b: 2 }>);
expectType<{ 1: 1; b: 2 }>({} as Union<{ readonly 1: 1 }, { readonly b: 2 }>);

// --- Unions: each pair of members, so tags still narrow

expectType<{ t: 'a'; c: 1 } | { t: 'b'; c: 1 }>({} as Union<{ t: 'a' } | { t: 'b' }, { c: 1 }>);
expectType<{ a: 2 } | { a: 1; b: 2 }>({} as Union<{ a: 1 }, { a: 2 } | { b: 2 }>);

// --- Index signatures: one on the right may overwrite any key that it matches

expectType<{ [key: string]: number | boolean; n: number | boolean }>(
  {} as Union<{ n: number }, Record<string, boolean>>,
);
expectType<{ [key: string]: 1 | 2; a: 2 }>({} as Union<Record<string, 1>, { a: 2 }>);
expectType<{ a: 1 }>({} as Union<{ a: 1 }, Record<string, never>>);

type Id = string & { brand: 'id' };
expectTypeOf<keyof Union<Record<Id, 1>, { a: 2 }>>().toEqualTypeOf<Id | 'a'>();

// An optional key's `undefined` does not leak into a signature that cannot hold it.
type Headers = { accept?: 'json' } & Record<string, string>;
export const headers = (one: Headers, other: Headers): Headers[] => [
  union(one, other),
  unionDefined(one, other),
  deepUnion(one, other),
  difference(one, ['other']),
];

// --- Number, symbol and enum keys: each is the key that it is at run time

declare enum Letter {
  A = 'a',
}
expectTypeOf<Union<{ 1: 1 }, { '1': 2 }>[1]>().toEqualTypeOf<2>();
expectTypeOf<Union<{ a: 1 }, Record<Letter, 2>>['a']>().toEqualTypeOf<2>();
expectType<{ [sym]: 2; a: 1 }>({} as Union<{ [sym]: 1; a: 1 }, { [sym]: 2 }>);

// --- Absent operands: empty objects

expectType<{ a: 1 | 2; b?: 3 }>({} as Union<{ a: 1 }, { a: 2; b: 3 } | undefined>);
expectType<{ a?: 1; b: 2 }>({} as Union<{ a: 1 } | false, { b: 2 }>);
expectType<{ a: 1 }>({} as Union<{ a: 1 }, null>);

// --- any, never, unknown and other types that are no operands

expectType<any>({} as Union<any, { a: 1 }>);
expectType<any>({} as Union<{ a: 1 }, any>);
expectNever({} as Union<{ a: 1 }, never>);
expectType<{ a: 1 }>({} as Union<unknown, { a: 1 }>);
expectType<{ a: 1 }>({} as Union<{ a: 1 }, unknown>);
expectType<{ a: 1 }>({} as Union<string | number | true | symbol, { a: 1 }>);
expectTypeOf<Union<string[], { length: 1 }>['length' | 0]>().toEqualTypeOf<1 | string>();

// --- Type parameters: assignability is the point

export function ofARow<T extends Row>(row: T, other: Partial<T>, given: Union<T, { name?: 1 }>) {
  expectType<number>(union(row, { at: 1 }).id);
  expectType<string | 1 | Explicit>(given.name);
  union(other, { at: 1 }).at satisfies number;
  union(row) satisfies T;
  union(other) satisfies Partial<T>;
  union(row, { at: 1 }) satisfies Omit<T, 'at'> & { at: number };

  // @ts-expect-error `T` may hold another `at`
  union(row, { at: 1 }) satisfies T;
  // @ts-expect-error so it is no intersection either
  union(row, { at: 1 }) satisfies T & { at: number };
  // @ts-expect-error `id` changes too
  union(row, { at: 1, id: 'x' }) satisfies Omit<T, 'at'>;
}

export const ofAnyRecord = <T extends Record<string, unknown>>(
  row: T,
): Omit<T, 'at'> & { at: number } => union(row, { at: 1 });
export const ofAnyObject = <T extends object>(row: T): T => union(row);
export const besideAny = <T extends Record<string, Row>>(rows: T, more: any): Record<string, Row> =>
  union(rows, more);
export const ofCounts = <T extends Record<string, number>>(row: T): Record<string, number> =>
  // @ts-expect-error `at` is no number
  union(row, { at: 'x' });
// @ts-expect-error the result is an object, and `T` may be `undefined`
export const ofAnyOperand = <T extends Operand>(row: T): T => union(row);
export const ofTwoRecords = <T extends Record<string, number>, Key extends string>(
  row: T,
  more: Record<Key, number>,
): Record<string, number> => union(row, more);

// --- The function returns the type

declare const row: Row, shape: Shape, some: Partial<Row> | undefined;
expectType<Union<Row, Shape>>(union(row, shape));
expectType<Union<Union<Shape, Row>, typeof some>>(union(shape, row, some));
expectType<{}>(union());

// --- Modifiers beside number keys and index signatures

expectTypeOf<Union<{ readonly a?: 1 }, { readonly 1?: 2 }>>().toEqualTypeOf<{ a?: 1; 1?: 2 }>();
expectTypeOf<Union<Readonly<Record<string, 1>>, {}>>().toEqualTypeOf<{ [key: string]: 1 }>();
// A key that both sides forbid stays forbidden.
expectTypeOf<Union<{ a?: never; 1: 1 }, { a?: never }>>().toEqualTypeOf<{ a?: never; 1: 1 }>();
