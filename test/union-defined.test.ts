import { patch, unionDefined, unionNonNullish } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

interface Oven {
  heat: number;
  fan: { speed: number };
}

test('defaults with their Partial', () => {
  const oven: Oven = { heat: 1, fan: { speed: 2 } };
  const some: Partial<Oven> = { heat: 5 };
  const result = [unionDefined(oven, some), patch(oven, some)];
  expect(result).toStrictEqual([
    { ...oven, heat: 5 },
    { ...oven, heat: 5 },
  ]);
  expectTypeOf(result).toEqualTypeOf<Oven[]>();
});

test('undefined is absent everywhere', () => {
  const result = unionDefined({ a: 1, b: undefined }, { a: undefined });
  expect(result).toStrictEqual({ a: 1 });
  expectTypeOf(result).toEqualTypeOf<{ a: number }>();
});

test('falsy values stay', () => {
  const result = unionNonNullish({ a: 1, b: 'x' }, { a: null, b: '' });
  expect(result).toStrictEqual({ a: 1, b: '' });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: string }>();
});

test('patch skips undefined', () => {
  const result = patch({ a: 1, b: 2 }, { a: undefined, b: 3 });
  expect(result).toStrictEqual({ a: 1, b: 3 });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: number }>();
});
