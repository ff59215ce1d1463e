import { update } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('takes objects and pairs', () => {
  const result = update({ spam: 1 }, { eggs: 'x' }, [['spam', 999]]);
  expect(result).toStrictEqual({ spam: 999, eggs: 'x' });
  expectTypeOf(result).toEqualTypeOf<{ spam: number; eggs: string }>();
});

test('takes a Partial and keeps modifiers', () => {
  const row: { readonly id: number; n: number } = { id: 1, n: 1 };
  const result = update(row, { n: 2 } as Partial<typeof row>);
  expect(result).toStrictEqual({ id: 1, n: 2 });
  expectTypeOf(result).toEqualTypeOf<{ readonly id: number; n: number }>();
});

test('takes a Map, a generator and URLSearchParams, and returns the target', () => {
  function* pairs(): Generator<[string, string]> {
    yield ['b', '2'];
  }
  const target: Record<string, string> = {};
  expect(update(target, new Map([['a', '1']]), pairs(), new URLSearchParams('c=3'))).toBe(target);
  expect(target).toStrictEqual({ a: '1', b: '2', c: '3' });
});

test('a setter sees the write', () => {
  const seen: number[] = [];
  update(
    {
      set a(value: number) {
        seen.push(value);
      },
    },
    { a: 1 },
  );
  expect(seen).toEqual([1]);
});

test('an inherited key is written as assignment would write it', () => {
  const seen: unknown[] = [];
  const parent = Object.create(Object.prototype, {
    fixed: { value: 1 },
    open: { value: 1, writable: true },
    watched: { set: (value) => seen.push(value) },
  });
  const child = (): Record<string, number> => Object.create(parent);
  expect(Object.keys(update(child(), { open: 2 }))).toEqual(['open']);
  expect(() => update(child(), { fixed: 2 })).toThrow('cannot take the key fixed');
  const closed = Object.preventExtensions(child());
  expect(() => update(closed, { open: 2 })).toThrow('cannot take the key open');
  expect(() => update(closed, { ['__proto__']: 2 })).toThrow('cannot take the key __proto__');
  update(closed, { watched: 2 });
  expect(seen).toEqual([2]);
});

test('nothing is half written', () => {
  const target = Object.seal({ a: 1 });
  // @ts-expect-error not a pair
  expect(() => update(target, { a: 2 }, [['a']])).toThrow('update: argument 3 holds Array');
  expect(() => update(target, { a: 2, b: 2 })).toThrow('cannot take the key b');
  expect(target).toStrictEqual({ a: 1 });
  expect(() => update(Object.freeze({}), { a: 2 })).toThrow(TypeError);
});

test.each([new Headers(), new FormData(), new URLSearchParams()])('%o is no target', (target) => {
  // @ts-expect-error its content is not its keys
  expect(() => update(target, [['accept', 'x']])).toThrow(/^update: argument 1 is \w+; use/);
});

test('a function takes keys', () => {
  const Menu = (open: boolean) => (open ? 'open' : 'shut');
  const result = update(Menu, { size: 1 });
  expectTypeOf(result).toEqualTypeOf<typeof Menu & { size: number }>();
  expect([result === Menu, result(true), result.size]).toEqual([true, 'open', 1]);
  expect(() => update(Menu, { name: 'x' })).toThrow('cannot take the key name');
});

test.each(['item', 'has', 'size', 'append'])('an iterable instance with %s is a target', (key) => {
  const style: any = Object.create({
    [key]: 0,
    [Symbol.toStringTag]: 'Style',
    *[Symbol.iterator]() {},
  });
  expect(update(style, { color: 'red' }).color).toBe('red');
});
