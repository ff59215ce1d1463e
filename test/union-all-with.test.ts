import { unionAllWith } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('counters sum without annotations', () => {
  const days: Record<string, number>[] = [{ a: 1 }, { a: 2, b: 1 }];
  const result = unionAllWith(days, (a, b) => a + b);
  expect(result).toStrictEqual({ a: 3, b: 1 });
  expectTypeOf(result).toEqualTypeOf<{ [key: string]: number }>();
});
