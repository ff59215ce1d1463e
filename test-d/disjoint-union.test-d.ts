import { expectTypeOf } from 'expect-type';
import { disjointUnion } from 'keywise';
import type { DisjointUnion, DisjointUnionAll } from 'keywise';

expectTypeOf<DisjointUnion<{ a: 1; b?: 1 }, { b: 2 }>>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<DisjointUnion<{ a: 1 }, { a: 2 }>>().toBeNever();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(disjointUnion(left, right)).toEqualTypeOf<DisjointUnionAll<[Left, Right]>>();

// @ts-expect-error the first and the third share a key
disjointUnion({ a: 1 }, { b: 1 }, { a: 2 });
// @ts-expect-error whatever it holds
disjointUnion({ a: 1 }, { a: {} as any });
