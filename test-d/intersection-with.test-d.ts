import { expectTypeOf } from 'expect-type';
import type { IntersectionWith } from 'keywise';

expectTypeOf<IntersectionWith<{ a: 1; b: 1 }, { b?: 2 }, 3>>().toEqualTypeOf<{ b?: 3 }>();
