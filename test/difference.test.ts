import { difference } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('a tuple is sure', () => {
  const result = difference({ a: 1, b: 2 }, ['b']);
  expect(result).toStrictEqual({ a: 1 });
  expectTypeOf(result).toEqualTypeOf<{ a: number }>();
});

test('a Set is not', () => {
  const result = difference({ a: 1, b: 2 }, new Set(['b'] as const));
  expect(result).toStrictEqual({ a: 1 });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b?: number }>();
});
