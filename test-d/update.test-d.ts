import { expectTypeOf } from 'expect-type';
import type { Update } from 'keywise';

expectTypeOf<Update<{ readonly a: 1; b: 1 }, { b: 2; c: 2 }>>().toEqualTypeOf<{
  readonly a: 1;
  b: 2;
  c: 2;
}>();
expectTypeOf<Update<{ a: 1 }, [['b', 2]]>>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<Update<{ a: 1 }, Map<'b', 2>>>().toEqualTypeOf<{ a: 1; b?: 2 }>();
expectTypeOf<Update<{ a: 1 }, Map<'a', 2>>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<Update<{ a: 1 }, ['a' | 'b', 2][]>>().toEqualTypeOf<{ a: 1 | 2; b?: 2 }>();
expectTypeOf<Update<{ a: 1 }, []>>().toEqualTypeOf<{ a: 1 }>();
