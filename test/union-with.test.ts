import { unionWith } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('a numeric key is handed as text', () => {
  const result = unionWith({ 1: 1, a: 1 }, { 1: 2 }, (x, y, key) => [x + y, key] as const);
  expect(result).toStrictEqual({ 1: [3, '1'], a: 1 });
  expectTypeOf(result).toEqualTypeOf<{ 1: readonly [number, '1']; a: number }>();
});

test('a resolver may return undefined', () => {
  const result = unionWith({ a: 1 }, { a: 2 }, () => undefined);
  expect(result).toStrictEqual({ a: undefined });
  expectTypeOf(result).toEqualTypeOf<{ a: undefined }>();
});
