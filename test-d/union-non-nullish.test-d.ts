import { expectTypeOf } from 'expect-type';
import type { UnionNonNullish } from 'keywise';

expectTypeOf<UnionNonNullish<{ a: 1 }, { a: 2 | null; b: null }>>().toEqualTypeOf<{ a: 1 | 2 }>();
