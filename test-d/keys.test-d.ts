// Keys of every kind, and when two of them are one key at run time.
import { expectTypeOf } from 'expect-type';
import type * as k from 'keywise';
import type { Explicit, sym } from './support.js';

// --- Two spellings of a number

expectTypeOf<k.Difference<{ '1': 1; '01': 1; '1.0': 1 }, 1>>().toEqualTypeOf<{
  '01': 1;
  '1.0': 1;
}>();
expectTypeOf<k.Difference<{ 1: 1; '01': 1; '1.0': 1 }, '01' | '1.0'>>().toEqualTypeOf<{ 1: 1 }>();
expectTypeOf<k.Union<{ '1': 1; a: 1 }, Record<number, 2>>['1' | 'a']>().toEqualTypeOf<1 | 2>();
expectTypeOf<
  k.Union<{ 1: 1; [sym]: 1 }, { '1': 2; [sym]: 2 }>[1 | typeof sym]
>().toEqualTypeOf<2>();
expectTypeOf<k.Conflict<{ 1: 1; a: 1 }, Record<`${number}`, 2>, 'key'>>().toEqualTypeOf<'1'>();
expectTypeOf<
  k.Conflict<Record<number, 1>, Record<number, 2>, 'key'>
>().toEqualTypeOf<`${number}`>();

// A result has one spelling, or `Omit` would leave the other and a `switch` would miss it.
declare enum Field {
  Id = 'id',
  Name = 'name',
}
expectTypeOf<keyof k.Union<{ 404: 1 }, { '404': 2 }>>().toEqualTypeOf<404>();
expectTypeOf<keyof k.Union<Record<Field, 1>, { id: 2 }>>().toEqualTypeOf<Field>();
expectTypeOf<keyof k.DeepUnion<Record<Field, 1>, { id: 2 }>>().toEqualTypeOf<Field>();

// --- A key that every object inherits

expectTypeOf<k.Union<{ toString: 1; a: 1 }, { b: 2 }>>().toEqualTypeOf<{
  toString: 1;
  a: 1;
  b: 2;
}>();

// --- Two patterns share keys unless they begin or end differently

/** `1` if the two index signatures can have one key, asked in either order. */
type Meet<One extends PropertyKey, Other extends PropertyKey> = [
  k.Conflict<Record<One, 1>, Record<Other, 1>, 'left'>,
  k.Conflict<Record<Other, 1>, Record<One, 1>, 'right'>,
];
type Shared = [1, 1];
type Apart = [never, never];
type Id = string & { brand: 'id' };

expectTypeOf<Meet<string, number>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<string, Id>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<`a${string}`, `ab${string}`>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<`a${string}`, `${string}z`>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<`a${string}yz`, `ab${string}z`>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<number, `-${string}`>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<`${number}px`, `1${string}`>>().toEqualTypeOf<Shared>();
expectTypeOf<Meet<`${number}-${string}`, `${string}z`>>().toEqualTypeOf<Shared>();

expectTypeOf<Meet<string, symbol>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<Id, `a${string}`>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<`a${string}`, `b${string}`>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<`ab${string}`, `ac${string}`>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<`${string}y`, `${string}z`>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<`a${string}xz`, `a${string}yz`>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<number, `a${string}`>>().toEqualTypeOf<Apart>();
expectTypeOf<Meet<number, `${string}px`>>().toEqualTypeOf<Apart>();

// A number can end in any digit.
type EndingIn<Digit extends number> = Digit extends unknown
  ? Meet<number, `${string}${Digit}`>
  : never;
expectTypeOf<EndingIn<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9>>().toEqualTypeOf<Shared>();

// --- Only the narrower of two index signatures is in both

type Data<Value> = Record<`data-${string}`, Value>;
expectTypeOf<k.Intersection<Record<string, 1>, Data<2>>>().toEqualTypeOf<Data<2>>();
expectTypeOf<k.Intersection<Data<1>, Record<string, 2>>>().toEqualTypeOf<Data<2>>();
expectTypeOf<keyof k.Intersection<Data<1>, Record<`${string}-id`, 2>>>().toEqualTypeOf<
  `data-${string}` | `${string}-id`
>();
expectTypeOf<k.Intersection<Data<1>, Record<symbol, 2>>>().toEqualTypeOf<{}>();
expectTypeOf<k.SymmetricDifference<Record<string, 1>, Data<2>>>().toEqualTypeOf<{
  [key: string]: 1 | 2;
  [key: `data-${string}`]: 1 | 2;
}>();
// An omit keeps the left's signature all the same.
expectTypeOf<k.Difference<Record<string, 1>, Data<2>>['id']>().toEqualTypeOf<1>();

// --- Names beside an index signature

type Attributes = { id: 1; title?: 1; 'data-x': 3; 7: 1 } & Data<2 | 3>;
expectTypeOf<k.Difference<Attributes, 'id' | '7'>>().toEqualTypeOf<{
  title?: 1;
  'data-x': 3;
  [key: `data-${string}`]: 2 | 3;
}>();
expectTypeOf<
  k.Intersection<Attributes, 'title' | 'data-x' | 'data-y' | 'other' | '7'>
>().toEqualTypeOf<{
  title?: 1;
  'data-x': 3;
  'data-y'?: 2 | 3;
  7: 1;
}>();
expectTypeOf<k.Intersection<Readonly<Attributes>, 'id'>>().toEqualTypeOf<{ id: 1 }>();
expectTypeOf<k.Intersection<Record<number, 1>, '1' | 2 | 'a'>>().toEqualTypeOf<{
  '1'?: 1;
  2?: 1;
}>();
expectTypeOf<k.Intersection<Record<string, never>, 'a'>>().toEqualTypeOf<{}>();
expectTypeOf<k.Difference<Record<string, never>, 'a'>>().toEqualTypeOf<{}>();

// In an intersection a name can hold more than its index signature, for as long as it stays.
type Odd<Key extends PropertyKey> = { 1: 'one'; '2': 'two' } & Record<Key, 0>;
expectTypeOf<k.Difference<Odd<string>, 'z'>[string]>().toEqualTypeOf<0 | 'one' | 'two'>();
expectTypeOf<k.Difference<Odd<number>, 1>[number]>().toEqualTypeOf<0 | 'two'>();
expectTypeOf<k.Difference<Odd<`${number}`>, 2>[`${number}`]>().toEqualTypeOf<0 | 'one'>();

// An optional key holds an explicit `undefined` only if its index signature allows one.
type Loose = { a?: 1; x1?: 1; b: undefined } & Record<`x${string}` | `b${string}`, 1>;
expectTypeOf<k.Union<{ a: 0; x1: 0 }, Loose>['a']>().toEqualTypeOf<0 | 1 | Explicit>();
expectTypeOf<k.Union<{ a: 0; x1: 0 }, Loose>['x1']>().toEqualTypeOf<0 | 1>();
expectTypeOf<k.Union<{}, Loose>['b']>().toEqualTypeOf<undefined>();
expectTypeOf<k.Union<{ a: 0 }, { a?: 1; [key: string]: 1 | undefined }>['a']>().toEqualTypeOf<
  0 | 1 | Explicit
>();

// --- Key lists: a key is sure only as the one literal of a required place

type Abc = { a: 1; b: 1; c: 1 };
expectTypeOf<k.FromKeys<['a', ...'b'[], 'c', 'd' | 'e', 'f'], 0>>().toEqualTypeOf<{
  a: 0;
  b?: 0;
  c: 0;
  d?: 0;
  e?: 0;
  f: 0;
}>();
expectTypeOf<k.FromKeys<readonly [...'a'[], 'b', 'c'], 0>>().toEqualTypeOf<{ a?: 0; b: 0; c: 0 }>();
expectTypeOf<k.FromKeys<[1, '1'?], 0>[1]>().toEqualTypeOf<0>();
expectTypeOf<k.FromKeys<readonly ['a', number, 'b'?], 0>>().toEqualTypeOf<{
  [key: number]: 0;
  a: 0;
  b?: 0;
}>();
expectTypeOf<k.FromKeys<Set<'a' | number>, 0>>().toEqualTypeOf<{ [key: number]: 0; a?: 0 }>();
expectTypeOf<k.FromKeys<'a' | 'b', 0>>().toEqualTypeOf<{ a: 0; b: 0 }>();
expectTypeOf<k.FromKeys<['a' | undefined], 0>>().toEqualTypeOf<{ a?: 0 }>();
expectTypeOf<k.FromKeys<any, 0>>().toBeAny();
expectTypeOf<k.Difference<Abc, ['a' | 'b', 'c']>>().toEqualTypeOf<{ a?: 1; b?: 1 }>();
expectTypeOf<k.Difference<Abc, readonly ['a', string]>>().toEqualTypeOf<{ b?: 1; c?: 1 }>();
expectTypeOf<k.Difference<Abc, ['a', ...'b'[]]>>().toEqualTypeOf<{ b?: 1; c: 1 }>();
expectTypeOf<k.Difference<Abc, Record<PropertyKey, 0>>>().toEqualTypeOf<Partial<Abc>>();
expectTypeOf<k.Difference<{ 1: 1; a: 1 }, readonly [1]>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.Difference<Abc, any>>().toBeAny();

// Beside a list, `0` and `''` are absent. Alone they are keys.
type Falsy = { 0: 1; '': 1; a: 1 };
expectTypeOf<k.Difference<Falsy, 0 | ''>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.Difference<Falsy, 0 | '' | ['a'] | undefined>>().toEqualTypeOf<{
  0: 1;
  '': 1;
  a?: 1;
}>();

// A list, an object or nothing.
expectTypeOf<k.Intersection<Abc, ['a'] | { b: 2 }>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
expectTypeOf<k.Intersection<Abc, ['a'] | { b: 2 } | false>>().toEqualTypeOf<
  { a?: 1 } | { b?: 2 }
>();
expectTypeOf<k.Intersection<Abc, false>>().toEqualTypeOf<{}>();
