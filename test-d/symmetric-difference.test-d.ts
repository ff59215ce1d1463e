import { symmetricDifference } from 'keywise';
import type { SymmetricDifference } from 'keywise';
import { expectNever, expectType } from 'tsd';
import type { Row, Shape, sym } from './support.js';

// --- The keys that exactly one side has

expectType<{ a: 1; c: 2 }>({} as SymmetricDifference<{ a: 1; b: 1 }, { b: 2; c: 2 }>);
expectType<{}>({} as SymmetricDifference<{ a: 1 }, { a: 2 }>);

// --- Optional keys: a key stays if the other side may lack it

expectType<{ a: 1; c?: 1 }>({} as SymmetricDifference<{ a: 1; b: 1; c: 1 }, { b: 2; c?: 2 }>);
expectType<{ a?: 1 | 2 }>({} as SymmetricDifference<{ a?: 1 }, { a?: 2 }>);

// --- Readonly keys: the result is a new object

expectType<{ a: 1; b: 2 }>({} as SymmetricDifference<{ readonly a: 1 }, { readonly b: 2 }>);

// --- Unions: each pair of members

expectType<{ c: 1 } | { a: 2; b: 1 }>(
  {} as SymmetricDifference<{ a: 1; c: 1 } | { b: 1 }, { a: 2 }>,
);

// --- Index signatures: one may have any key that it matches

declare const beside: SymmetricDifference<{ a: 1 }, Record<string, 2>>;
expectType<1 | undefined>(beside.a);
expectType<1 | 2>({} as (typeof beside)[string]);

// --- Number and symbol keys: `1` is `'1'`

expectType<{ a: 1 }>({} as SymmetricDifference<{ 1: 1; a: 1 }, { '1': 2 }>);
expectType<{ [sym]: 1 }>({} as SymmetricDifference<{ [sym]: 1; a: 1 }, { a: 2 }>);

// --- Absent operands: empty objects

expectType<{ a?: 1; b?: 2 }>({} as SymmetricDifference<{ a: 1 }, { a: 2; b: 2 } | undefined>);
expectType<{ a: 2 }>({} as SymmetricDifference<null, { a: 2 }>);

// --- any, never and unknown

expectType<any>({} as SymmetricDifference<any, { a: 1 }>);
expectNever({} as SymmetricDifference<{ a: 1 }, never>);
expectType<{ a: 1 }>({} as SymmetricDifference<{ a: 1 }, unknown>);

// --- Type parameters: the constraint's keys can be read

export function ofARow<T extends Row>(row: T) {
  expectType<string>(symmetricDifference(row, { id: 1 }).name);
  // @ts-expect-error the key is gone
  symmetricDifference(row, { id: 1 }) satisfies T;
}

// --- The function returns the type

declare const row: Row, shape: Shape;
expectType<SymmetricDifference<Row, Shape>>(symmetricDifference(row, shape));
