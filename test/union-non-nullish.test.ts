import { unionNonNullish } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('falsy values stay', () => {
  const result = unionNonNullish({ a: 1, b: 'x' }, { a: null, b: '' });
  expect(result).toStrictEqual({ a: 1, b: '' });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: string }>();
});
