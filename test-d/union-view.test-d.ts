import { expectTypeOf } from 'expect-type';
import { unionView } from 'keywise';
import type { UnionView } from 'keywise';

expectTypeOf<UnionView<[{ a: 1 }, { b: 2 }]>>().toEqualTypeOf<{ readonly a: 1; readonly b: 2 }>();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionView(left, right)).toEqualTypeOf<UnionView<[Left, Right]>>();
