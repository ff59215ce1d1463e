import { intersection, intersectionWith } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('an object gives its values', () => {
  const result = intersection({ a: 1, b: 2 }, { b: 'x', c: 3 });
  expect(result).toStrictEqual({ b: 'x' });
  expectTypeOf(result).toEqualTypeOf<{ b: string }>();
});

test('a list picks a key that is not enumerable', () => {
  const result = intersection(new Error('no'), ['message']);
  expect(result).toStrictEqual({ message: 'no' });
  expectTypeOf(result).toEqualTypeOf<{ message: string }>();
});

test('a resolver decides', () => {
  const result = intersectionWith({ a: 1, b: 2 }, { b: 2 }, (x, y) => x === y);
  expect(result).toStrictEqual({ b: true });
  expectTypeOf(result).toEqualTypeOf<{ b: boolean }>();
});

test('a list gives its order, and no inherited key', () => {
  expect(Object.keys(intersection({ a: 1, b: 2 }, ['b', 'toString', 'a'] as string[]))).toEqual([
    'b',
    'a',
  ]);
});
