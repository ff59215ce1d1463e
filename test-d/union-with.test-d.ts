import { expectTypeOf } from 'expect-type';
import type { UnionWith } from 'keywise';

expectTypeOf<UnionWith<{ a: 1; b: 1 }, { b: 2; c: 2 }, 3>>().toEqualTypeOf<{ a: 1; b: 3; c: 2 }>();
