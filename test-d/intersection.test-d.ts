import { intersection, union } from 'keywise';
import type { Intersection } from 'keywise';
import { expectNever, expectType } from 'tsd';
import type { Row, Shape, sym } from './support.js';

type Abc = { a: 1; b: 1; c: 1 };

// --- The keys in both: a bare union or a list keeps the left's values, and an object gives its own

expectType<{ a: 1; b: 1 }>({} as Intersection<Abc, 'a' | 'b'>);
expectType<{ a: 1; b: 1 }>({} as Intersection<Abc, ['a', 'b']>);
expectType<{ a: 2 }>({} as Intersection<Abc, { a: 2; z: 2 }>);
expectType<{}>({} as Intersection<Abc, 'z'>);

// --- Optional keys: one that either side may lack is optional

expectType<{ a: 2; b?: 2 }>({} as Intersection<{ a: 1; b?: 1; c: 1 }, { a: 2; b: 2 }>);
expectType<{ a: 1; b?: 1 }>({} as Intersection<Abc, ['a', 'b'?]>);
expectType<{ a?: 1; b?: 1 }>({} as Intersection<Abc, ('a' | 'b')[]>);

// --- Readonly keys: the result is a new object

expectType<{ id: number; note?: string }>({} as Intersection<Row, 'id' | 'note'>);

// --- Unions: tags still narrow, and a key of one member can be picked

type Pet = { kind: 'cat'; id: number } | { kind: 'dog'; id: number; tag?: 1 };
expectType<{ kind: 'cat'; id: number } | { kind: 'dog'; id: number }>(
  {} as Intersection<Pet, ['kind', 'id']>,
);
expectType<{ id: number } | { id: number; tag?: 1 }>({} as Intersection<Pet, ['id', 'tag']>);
expectType<{ id: number }>({} as Intersection<Pet, 'id'>);

// --- Index signatures: a key that only a signature has may be missing, which `Pick` denies

expectType<{ HOME?: string }>({} as Intersection<Record<string, string>, 'HOME'>);
expectType<{ a?: 2; b?: 2; c?: 2 }>({} as Intersection<Abc, Record<string, 2>>);

// --- Number and symbol keys: `1` is `'1'`

expectType<{ 1: 1 }>({} as Intersection<{ 1: 1; a: 1 }, '1'>);
expectType<{ [sym]: 1 }>({} as Intersection<{ [sym]: 1; a: 1 }, typeof sym>);

// --- Absent operands: empty objects

expectType<{ a?: 1 }>({} as Intersection<Abc, ['a'] | undefined>);
expectType<{ a?: 1 }>({} as Intersection<Abc | undefined, 'a'>);

// --- any, never, unknown and other types that are no operands

expectType<any>({} as Intersection<any, 'a'>);
expectNever({} as Intersection<never, 'a'>);
expectType<{}>({} as Intersection<Abc, never>);
expectType<{}>({} as Intersection<unknown, 'a'>);
expectType<{ stop: 1 }>({} as Intersection<Promise<1> & { stop: 1 }, 'stop'>);
expectType<{ length: number }>({} as Intersection<string[], 'length'>);
expectType<{ 0: 1 }>({} as Intersection<[1, 2], ['0']>);

// --- Type parameters: it stands in for `Pick`, so assignability is the point

type Only<T, K extends keyof T> = Intersection<T, K>;
expectType<{ b?: 2 }>({} as Only<{ a: 1; b?: 2 }, 'b'>);

export function ofARow<T extends Row, K extends keyof T>(row: T, key: K) {
  const byKey: Intersection<T, K> = row;
  byKey satisfies Pick<T, K>;
  (({}) as Intersection<T, 'name'>).name satisfies string;
  intersection(row, ['id', 'name']) satisfies Pick<T, 'id' | 'name'>;

  // @ts-expect-error the list may be empty
  intersection(row, [] as 'id'[]) satisfies Pick<T, 'id'>;
  // @ts-expect-error `K` may be several keys, of which the list holds one
  intersection(row, [key]) satisfies Pick<T, K>;
}

export const ofCounts = <T extends Record<string, number>, K extends keyof T>(
  picked: Intersection<T, K>,
  key: K,
): number => picked[key];

// --- The function returns the type

declare const row: Row, shape: Shape, listed: Set<'name'>;
expectType<Intersection<Row, 'id' | 'note'>>(intersection(row, ['id', 'note']));
expectType<Intersection<Row, Set<'name'>>>(intersection(row, listed));
expectType<Intersection<Row, Shape>>(intersection(row, shape));

// --- A generic right: what both constraints have can still be read

export function byAGenericRight<T extends Row, K extends keyof T>(
  row: T,
  some: Partial<T>,
  maybe: T | undefined,
  picked: Intersection<Partial<T>, K>,
) {
  void intersection(some, some).name;
  union(intersection(row, row), { at: 1 }).at satisfies number;
  intersection({} as Row, maybe) satisfies { [Key in keyof Row]?: Row[Key] | undefined };
  picked.name satisfies string | undefined;
}

// --- Keys of an enum

declare enum Field {
  Id = 'id',
  Kind = 'kind',
}
expectType<{ id: number }>(intersection({} as Row, [Field.Id]));
expectType<{ id: number }>({} as Intersection<Row, Field.Id>);
expectType<{ id?: number }>(intersection({} as Row, [] as Field.Id[]));
expectType<{ id: 1; kind: 'dot' } | { id: 2; kind: 'text' }>({} as Intersection<Shape, Field>);

// --- No members, and no keys

expectNever({} as Intersection<never, 'a'[]>);
expectNever({} as Intersection<never, 0>);
expectType<{}>({} as Intersection<object, 0>);

// --- A literal in a list keeps its type, also where only an index signature has the key

expectType<{ 1?: 1 }>(intersection({} as Record<number, 1>, [1]));
expectType<{ a?: 1 }>(intersection({} as Record<string, 1>, ['a']));
// @ts-expect-error a lone `''` is empty at run time
intersection({ '': 1 }, '');
// @ts-expect-error a key is a string, a number or a symbol
intersection({} as Record<string, 1>, [{}]);

export function byAList<T extends Row>(row: T) {
  row satisfies Intersection<T, readonly ['id']>;
  row satisfies Intersection<T, 'id' | 'other'>;
  // @ts-expect-error an object on the right gives its own values
  row satisfies Intersection<T, { id: 'x' }>;
}

// Members that agree on the picked keys are one object, whatever names those keys.
expectType<{ id?: number }>({} as Intersection<Pet, 'id'[]>);
expectType<{ kind?: 'cat' } | { kind?: 'dog' }>({} as Intersection<Pet, 'kind'[]>);
