import { fromKeys, union } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('pads a form', () => {
  const result = union(fromKeys(['a', 'b'], null), { a: 1 });
  expect(result).toStrictEqual({ a: 1, b: null });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: null }>();
});

test('takes numbers, and skips undefined', () => {
  const keys: [1, 2?] = [1];
  keys.length = 2;
  expect(fromKeys(keys, 0)).toStrictEqual({ 1: 0 });
});
