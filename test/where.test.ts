import { differenceWhere, intersectionWhere } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

const row = { a: 'x' as string | null, b: 0, c: null };

test('a guard drops the values that pass', () => {
  const result = differenceWhere(row, (value): value is null => value === null);
  expect(result).toStrictEqual({ a: 'x', b: 0 });
  expectTypeOf(result).toEqualTypeOf<{ a?: string; b: number }>();
});

test('a test gets each key, a numeric one as text', () => {
  const result = intersectionWhere({ 1: 1, a: 1 }, (_, key) => key === '1');
  expect(result).toStrictEqual({ 1: 1 });
  expectTypeOf(result).toEqualTypeOf<{ 1?: number; a?: number }>();
});
