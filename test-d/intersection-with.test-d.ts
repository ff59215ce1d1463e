import { expectTypeOf } from 'expect-type';
import { intersectionWith } from 'keywise';
import type { IntersectionWith } from 'keywise';

expectTypeOf<IntersectionWith<{ a: 1; b: 1 }, { b?: 2 }, 3>>().toEqualTypeOf<{ b?: 3 }>();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(intersectionWith(left, right, () => left)).toEqualTypeOf<
  IntersectionWith<Left, Right, Left>
>();
