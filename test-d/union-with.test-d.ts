import { expectTypeOf } from 'expect-type';
import { unionWith } from 'keywise';
import type { Conflict, UnionWith } from 'keywise';

expectTypeOf<UnionWith<{ a: 1; b: 1 }, { b: 2; c: 2 }, 3>>().toEqualTypeOf<{ a: 1; b: 3; c: 2 }>();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionWith(left, right, () => left)).toEqualTypeOf<UnionWith<Left, Right, Left>>();

// A resolver is handed only what can collide.
expectTypeOf<Conflict<Left, Right, 'key'>>().toEqualTypeOf<'b'>();
expectTypeOf<Conflict<Left, Right, 'left'>>().toEqualTypeOf<1>();
