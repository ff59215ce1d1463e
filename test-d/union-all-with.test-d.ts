import { expectTypeOf } from 'expect-type';
import type { UnionAllWith } from 'keywise';

expectTypeOf<UnionAllWith<{ a: 1 }[], 3>>().toEqualTypeOf<{ a?: 1 | 3 }>();
