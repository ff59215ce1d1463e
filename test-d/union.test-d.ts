import { expectTypeOf } from 'expect-type';
import { deepUnion, difference, union, unionDefined } from 'keywise';
import type { Union } from 'keywise';

/** What an optional key can hold without `exactOptionalPropertyTypes`. */
type Explicit = { a: undefined } extends { a?: 1 } ? undefined : never;
type Id = string & { brand: 'id' };
declare enum Letter {
  A = 'a',
}

expectTypeOf<Union<{ a: 1; b: 1 }, { b: 2; c?: 2 }>>().toEqualTypeOf<{ a: 1; b: 2; c?: 2 }>();
expectTypeOf<Union<{ a: string }, { a?: number }>>().toEqualTypeOf<{
  a: string | number | Explicit;
}>();
expectTypeOf<Union<{ a: 1 }, { a: 2; b: 3 } | undefined>>().toEqualTypeOf<{ a: 1 | 2; b?: 3 }>();
expectTypeOf<Union<{ n: number }, Record<string, boolean>>>().toEqualTypeOf<{
  [key: string]: number | boolean;
  n: number | boolean;
}>();
expectTypeOf<Union<{ a: 1 }, Record<string, never>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Union<{ readonly a: 1 }, { readonly b: 2 }>>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<Union<{ readonly 1: 1 }, { readonly b: 2 }>>().toEqualTypeOf<{ 1: 1; b: 2 }>();
expectTypeOf<Union<{ t: 'a' } | { t: 'b' }, { c: 1 }>>().toEqualTypeOf<
  { t: 'a'; c: 1 } | { t: 'b'; c: 1 }
>();
expectTypeOf<Union<{ a: 1 }, Record<Letter, 2>>['a']>().toEqualTypeOf<2>();
expectTypeOf<keyof Union<Record<Id, 1>, { a: 2 }>>().toEqualTypeOf<Id | 'a'>();
expectTypeOf<Union<any, { a: 1 }>>().toBeAny();
expectTypeOf<Union<{ a: 1 }, never>>().toBeNever();

export function readsAnOptionalKeyOverAGeneric<Left extends { a: string }>(
  merged: Union<Left, { a?: number }>,
) {
  expectTypeOf(merged.a).toEqualTypeOf<string | number | Explicit>();
}

// An optional key's `undefined` does not leak into a signature that cannot hold it.
type Headers = { accept?: 'json' } & Record<string, string>;
export const headers = (one: Headers, other: Headers): Headers[] => [
  union(one, other),
  unionDefined(one, other),
  deepUnion(one, other),
  difference(one, ['other']),
];
