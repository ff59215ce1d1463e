import { patch, unionDefined } from 'keywise';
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
