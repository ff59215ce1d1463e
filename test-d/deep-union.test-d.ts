import { expectTypeOf } from 'expect-type';
import type { DeepUnion } from 'keywise';

expectTypeOf<DeepUnion<{ r?: { a: 1 } }, { r: { b: 2 } }>>().toEqualTypeOf<{
  r: { a?: 1; b: 2 };
}>();
expectTypeOf<DeepUnion<{ r: { a: 1 } }, { r?: { a?: 2 } }>>().toEqualTypeOf<{ r: { a: 1 | 2 } }>();
expectTypeOf<DeepUnion<{ a: 1 }, { a: null }, { skip: 'nullish' }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepUnion<{ a: Date }, { a: { b: 1 } }>>().toEqualTypeOf<{ a: { b: 1 } }>();
