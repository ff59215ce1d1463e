import { expectTypeOf } from 'expect-type';
import type { UnionView } from 'keywise';

expectTypeOf<UnionView<[{ a: 1 }, { b: 2 }]>>().toEqualTypeOf<{ readonly a: 1; readonly b: 2 }>();
