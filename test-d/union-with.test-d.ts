import { expectTypeOf } from 'expect-type';
import { unionWith } from 'keywise';
import type { Conflict, UnionWith } from 'keywise';
import type { Explicit } from './support.js';

expectTypeOf<UnionWith<{ a: 1; b: 1 }, { b: 2; c: 2 }, 3>>().toEqualTypeOf<{ a: 1; b: 3; c: 2 }>();

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionWith(left, right, () => left)).toEqualTypeOf<UnionWith<Left, Right, Left>>();

// A resolver is handed only what can collide.
expectTypeOf<Conflict<Left, Right, 'key'>>().toEqualTypeOf<'b'>();
expectTypeOf<Conflict<Left, Right, 'left'>>().toEqualTypeOf<1>();
expectTypeOf<Conflict<Left, Right | false, 'right'>>().toEqualTypeOf<2 | Explicit>();

// So it is beside number keys and index signatures.
type Sides<One, Other> = { [Part in 'left' | 'right' | 'key']: Conflict<One, Other, Part> };
expectTypeOf<Sides<{ 1: 1; 2: 'a' }, { '1': 2; 3: 'b' }>>().toEqualTypeOf<{
  left: 1;
  right: 2;
  key: '1';
}>();
expectTypeOf<Sides<Record<string, 1>, { a: 2 }>>().toEqualTypeOf<{ left: 1; right: 2; key: 'a' }>();
expectTypeOf<Sides<any, Right>>().toEqualTypeOf<{ left: any; right: any; key: string | symbol }>();
expectTypeOf<Sides<Left, any>>().toEqualTypeOf<{ left: any; right: any; key: string | symbol }>();

type OfNumbers<Part extends 'left' | 'right'> = Conflict<{ a: number }, { a: number }, Part>;
export const withAGenericPart = <Part extends 'left' | 'right'>(value: number): OfNumbers<Part> =>
  value;

interface Held<Part extends 'left' | 'right'> {
  value: Conflict<{ a: 1 }, { a: 2 }, Part>;
}
export const widened = (held: Held<'left'>): Held<'left' | 'right'> => held;
export const anyPart = <T, U>(key: Conflict<T, U, 'key'>): Conflict<T, U, 'left' | 'key'> => key;
