import { expectTypeOf } from 'expect-type';
import { unionAll } from 'keywise';
import type { UnionAll } from 'keywise';

expectTypeOf<UnionAll<[]>>().toEqualTypeOf<{}>();
expectTypeOf<UnionAll<[{ a: 1 }, { a: 2; b: 2 }, { b: 3 }]>>().toEqualTypeOf<{ a: 2; b: 3 }>();
expectTypeOf<UnionAll<{ a: 1 }[]>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<UnionAll<[{ a: 1 }, ...{ a: 2; b: 2 }[], { c: 3 }]>>().toEqualTypeOf<{
  a: 1 | 2;
  b?: 2;
  c: 3;
}>();
expectTypeOf<UnionAll<[{ a: 1 }, { b: 1 }] | [{ c: 2 }, { d: 2 }]>>().toEqualTypeOf<
  { a: 1; b: 1 } | { c: 2; d: 2 }
>();
expectTypeOf<UnionAll<any>>().toBeAny();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionAll([left, right])).toEqualTypeOf<UnionAll<[Left, Right]>>();

// The operands after a part of unknown length keep their order.
expectTypeOf<UnionAll<[...{ x: 1 }[], { a: 1 }, { a: 2 }]>>().toEqualTypeOf<{ x?: 1; a: 2 }>();
