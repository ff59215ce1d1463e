// Lists of operands, and of pairs.
import { expectTypeOf } from 'expect-type';
import type * as k from 'keywise';

type Three = [{ a: 1; b: 1 }, { a: 2; c: 2 }, { a: 3; c: 3 }];

// --- One operand is copied, and later ones win

expectTypeOf<k.UnionAll<[{ readonly a: 1 }]>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.DeepUnionAll<[{ readonly a: 1 }]>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.UpdateAll<[{ readonly a: 1 }]>>().toEqualTypeOf<{ readonly a: 1 }>();
expectTypeOf<k.UnionDefinedAll<Three>>().toEqualTypeOf<{ a: 3; b: 1; c: 3 }>();
expectTypeOf<k.UnionNonNullishAll<Three>>().toEqualTypeOf<{ a: 3; b: 1; c: 3 }>();
expectTypeOf<k.UpdateAll<Three>>().toEqualTypeOf<{ a: 3; b: 1; c: 3 }>();
expectTypeOf<k.DeepUnionAll<Three>>().toEqualTypeOf<{ a: 3; b: 1; c: 3 }>();
expectTypeOf<k.UnionAllWith<Three, 0>>().toEqualTypeOf<{ a: 0; b: 1; c: 0 }>();
expectTypeOf<k.UnionView<Three>>().toEqualTypeOf<Readonly<{ a: 3; b: 1; c: 3 }>>();

// --- A part of unknown length may be empty, and its operands can meet each other

expectTypeOf<k.UnionAll<readonly [{ a: 1 }, { a: 2 }, ...{ b: 1 }[]]>>().toEqualTypeOf<{
  a: 2;
  b?: 1;
}>();
expectTypeOf<k.UnionAll<readonly [...{ a: 1 }[], { a: 2 }]>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<k.UnionAll<Set<{ a: 1 } | { b?: 2 } | false>>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf<k.UnionAll<{ a: 1; b: never }[]>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<k.UnionAllWith<[{ z: 1 }, ...{ a: 1 }[], { y: 1 }], 0>>().toEqualTypeOf<{
  z: 1;
  a?: 0 | 1;
  y: 1;
}>();
expectTypeOf<k.UpdateAll<[{ readonly a: 1 }, ...{ b: 2 }[]]>>().toEqualTypeOf<{
  readonly a: 1;
  b?: 2;
}>();
expectTypeOf<k.DeepUnionAll<{ a: 1 }[], { resolve: () => 0 }>>().toEqualTypeOf<{ a?: 0 | 1 }>();
expectTypeOf<k.DeepUnionAll<[{ a: [1] }, { a: [2] }], { arrays: 'concat' }>>().toEqualTypeOf<{
  a: [1, 2];
}>();

// --- Each list of a union by itself, and `any`

type Either = [{ a: 1 }] | [{ b: 1 }, { c: 1 }];
expectTypeOf<k.UpdateAll<Either>>().toEqualTypeOf<{ a: 1 } | { b: 1; c: 1 }>();
expectTypeOf<k.DeepUnionAll<Either>>().toEqualTypeOf<{ a: 1 } | { b: 1; c: 1 }>();
expectTypeOf<k.UnionAll<any[]>>().toBeAny();
expectTypeOf<k.UnionDefinedAll<any>>().toBeAny();
expectTypeOf<k.UnionView<[any]>>().toBeAny();
expectTypeOf<k.UpdateAll<any>>().toBeAny();
expectTypeOf<k.DeepUnionAll<any>>().toBeAny();

// --- Pairs

expectTypeOf<k.Update<{}, readonly [readonly ['a', 1], ['a', 2], ['b', 3]]>>().toEqualTypeOf<{
  a: 2;
  b: 3;
}>();
expectTypeOf<k.Update<{}, [['a' | 'b', 1]]>>().toEqualTypeOf<{ a?: 1; b?: 1 }>();
expectTypeOf<k.Update<{}, Set<['a', 1] | ['b', 2]>>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();

// --- An update keeps `readonly` beside keys of every kind

expectTypeOf<
  k.Update<{ readonly 1: 1; readonly 2?: 1 }, { '2': 2; readonly 3?: 2; readonly 4: 2 }>
>().toEqualTypeOf<{ readonly 1: 1; readonly 2: 2; 3?: 2; 4: 2 }>();
expectTypeOf<k.Update<Readonly<Record<number, 1>>, Record<symbol, 2>>>().toEqualTypeOf<{
  readonly [key: number]: 1;
  [key: symbol]: 2;
}>();
expectTypeOf<k.Update<{ readonly a: 1 }, { 1: 2 }>>().toEqualTypeOf<{ readonly a: 1; 1: 2 }>();
expectTypeOf<k.Update<Record<string, never>, { a: 2 }>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<k.Update<Record<symbol, 1>, { a: 2 }>['a']>().toEqualTypeOf<2>();

// --- The order of the operands counts at each step

expectTypeOf<k.DeepUnionAll<[...Three, { a: 4 }, { b: 5 }]>>().toEqualTypeOf<{
  a: 4;
  b: 5;
  c: 3;
}>();
