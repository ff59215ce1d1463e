import { inspect } from 'node:util';
import { unionView } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('is live, reads like an object and refuses writes', () => {
  const right = { b: 2 };
  const view = unionView({ a: 1, b: 'x' }, right);
  expectTypeOf(view).toEqualTypeOf<{ readonly a: number; readonly b: number }>();
  right.b = 3;
  expect([view.b, 'a' in view, 'c' in view, Object.keys(view)]).toEqual([
    3,
    true,
    false,
    ['a', 'b'],
  ]);
  expect([JSON.stringify(view), inspect(view)]).toEqual(['{"a":1,"b":3}', '{ a: 1, b: 3 }']);
  // @ts-expect-error read-only
  expect(() => (view.a = 2)).toThrow('read-only');
});

test('a descriptor reads the key as it is now', () => {
  const operand: { a?: number } = { a: 1 };
  const { get } = Object.getOwnPropertyDescriptor(unionView(operand), 'a')!;
  expect(get!()).toBe(1);
  delete operand.a;
  expect(get!()).toBe(undefined);
});
