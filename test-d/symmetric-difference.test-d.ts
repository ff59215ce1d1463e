import { expectTypeOf } from 'expect-type';
import type { SymmetricDifference } from 'keywise';

expectTypeOf<SymmetricDifference<{ a: 1; b: 1; c: 1 }, { b: 2; c?: 2 }>>().toEqualTypeOf<{
  a: 1;
  c?: 1;
}>();
