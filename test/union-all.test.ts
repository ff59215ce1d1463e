import { unionAll } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('a list may be empty', () => {
  const result = unionAll(new Set([{ a: 1 }, { a: 2 }]));
  expect(result).toStrictEqual({ a: 2 });
  expectTypeOf(result).toEqualTypeOf<{ a?: number }>();
});

test('the list of operands is not changed', () => {
  const list = [{ a: 1 }, undefined];
  expect(unionAll(list)).toStrictEqual({ a: 1 });
  expect(list).toStrictEqual([{ a: 1 }, undefined]);
});
