import { expectTypeOf } from 'expect-type';
import { unionNonNullish } from 'keywise';
import type { UnionNonNullish, UnionNonNullishAll } from 'keywise';

expectTypeOf<UnionNonNullish<{ a: 1 }, { a: 2 | null; b: null }>>().toEqualTypeOf<{ a: 1 | 2 }>();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionNonNullish(left, right)).toEqualTypeOf<UnionNonNullishAll<[Left, Right]>>();
