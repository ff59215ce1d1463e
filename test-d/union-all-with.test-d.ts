import { expectTypeOf } from 'expect-type';
import { unionAllWith } from 'keywise';
import type { UnionAllWith } from 'keywise';

expectTypeOf<UnionAllWith<{ a: 1 }[], 3>>().toEqualTypeOf<{ a?: 1 | 3 }>();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionAllWith([left, right], () => left)).toEqualTypeOf<
  UnionAllWith<[Left, Right], Left>
>();
