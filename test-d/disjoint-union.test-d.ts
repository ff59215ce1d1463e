import { expectTypeOf } from 'expect-type';
import type { DisjointUnion } from 'keywise';

expectTypeOf<DisjointUnion<{ a: 1; b?: 1 }, { b: 2 }>>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<DisjointUnion<{ a: 1 }, { a: 2 }>>().toBeNever();
