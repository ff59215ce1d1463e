import { symmetricDifference } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('keys in exactly one', () => {
  const result = symmetricDifference({ a: 1, b: 2 }, { b: 3, c: 'x' });
  expect(result).toStrictEqual({ a: 1, c: 'x' });
  expectTypeOf(result).toEqualTypeOf<{ a: number; c: string }>();
});
