import { intersectionWith } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('a resolver decides', () => {
  const result = intersectionWith({ a: 1, b: 2 }, { b: 2 }, (x, y) => x === y);
  expect(result).toStrictEqual({ b: true });
  expectTypeOf(result).toEqualTypeOf<{ b: boolean }>();
});
