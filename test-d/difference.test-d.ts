import { expectTypeOf } from 'expect-type';
import type { Difference } from 'keywise';

expectTypeOf<Difference<{ a: 1; b: 1; c: 1 }, 'a' | 'b'>>().toEqualTypeOf<{ c: 1 }>();
expectTypeOf<Difference<{ a: 1; b: 1; c: 1 }, ['a', 'b'?]>>().toEqualTypeOf<{ b?: 1; c: 1 }>();
