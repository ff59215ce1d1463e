import { expectTypeOf } from 'expect-type';
import { fromKeys } from 'keywise';
import type { FromKeys } from 'keywise';

expectTypeOf<FromKeys<['a', 'b' | 'c'], 0>>().toEqualTypeOf<{ a: 0; b?: 0; c?: 0 }>();
expectTypeOf<FromKeys<string[], 0>>().toEqualTypeOf<{ [key: string]: 0 }>();

// The function returns the type.
declare const left: { a: 1 };
expectTypeOf(fromKeys(['a', 'b'], left)).toEqualTypeOf<FromKeys<['a', 'b'], typeof left>>();
