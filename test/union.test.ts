import { runInNewContext } from 'node:vm';
import { deepUnion, union } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('the right wins', () => {
  const result = union({ spam: 1, cheese: 3 }, { cheese: 'cheddar' });
  expect(result).toStrictEqual({ spam: 1, cheese: 'cheddar' });
  expectTypeOf(result).toEqualTypeOf<{ spam: number; cheese: string }>();
});

test('an absent operand is empty', () => {
  const result = union({ a: 1 }, null, (false as boolean) && { b: 2 });
  expect(result).toStrictEqual({ a: 1 });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b?: number }>();
});

test('so is every falsy value', () => {
  const [note, count] = ['' as string, NaN];
  const result = union({ a: 1 }, note && { note }, count && { count }, 0n);
  expect(result).toStrictEqual({ a: 1 });
  expectTypeOf(result).toEqualTypeOf<{ a: number; note?: string; count?: number }>();
});

test('1 and its text are one key', () => {
  const result = union({ 1: 0 }, { '1': 'x' })[1];
  expect(result).toStrictEqual('x');
  expectTypeOf(result).toEqualTypeOf<string>();
});

test('no type knows of an undeclared key', () => {
  const wide = { a: 'x', b: 2 };
  const narrow: { b: number } = wide;
  const result = union({ a: 1 }, narrow);
  expect(result).toStrictEqual({ a: 'x', b: 2 });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: number }>();
});

test('no type knows that a method stays behind', () => {
  class Oven {
    heat = 1;
    stop() {}
  }
  const result = union(new Oven());
  expect(result).toStrictEqual({ heat: 1 });
  expectTypeOf(result).toEqualTypeOf<{ heat: number; stop: () => void }>();
});

test('unusual objects work', async () => {
  const bare: object = Object.assign(Object.create(null), { a: 1 });
  const foreign: object = runInNewContext('({ b: 2 })');
  expect(union(bare, foreign, new Proxy({ c: 3 }, {}))).toStrictEqual({ a: 1, b: 2, c: 3 });
  expect(union(process.env)).toStrictEqual({ ...process.env });
  expect(union(await import('keywise')).union).toBe(union);
});

test.each([{}, { [Symbol('s')]: 1 }, { ['__proto__']: 1 }])(
  'a large operand with %o is copied whole',
  (extra) => {
    const large = {
      ...Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`k${index}`, index])),
      ...extra,
    };
    for (const first of [{ k1: 'x' }, { k1: 'x', ...large, k2: 'y' }]) {
      const result = union(first, large, large);
      expect(result).toStrictEqual(large);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      expect(Reflect.ownKeys(result)).toEqual(Reflect.ownKeys({ ...first, ...large }));
    }
  },
);

test.each([0, 1, 2])('__proto__ is data in the operand at %i', (place) => {
  const operands: object[] = [{ a: 1 }, { b: 2 }, { c: 3 }];
  operands[place] = JSON.parse('{"x":0,"__proto__":{"admin":true}}');
  const result = union(...operands);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect(Object.entries(result)).toEqual(operands.flatMap(Object.entries));
});

test('__proto__ is data when it comes again, and among symbols', () => {
  const symbol = Symbol('s');
  const operands: object[] = [{ ['__proto__']: { a: 1 } }, {}, { ['__proto__']: 2, [symbol]: 3 }];
  const result = union(...operands);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect(Object.entries(result)).toEqual([['__proto__', 2]]);
  expect(Reflect.get(result, symbol)).toBe(3);
});

test('a key that every object inherits has its own type, on either side', () => {
  const left = { toString: 1, constructor: 1, valueOf: 1, a: 1 };
  const right = { constructor: 'x', isPrototypeOf: 'x' };
  const all = { toString: 1, constructor: 'x', valueOf: 1, a: 1, isPrototypeOf: 'x' };
  expect(union(left, right)).toEqual(all);
  expectTypeOf(union(left, right)).toEqualTypeOf<typeof all>();
  expectTypeOf(union(left, { a: 'x' }).toString).toEqualTypeOf<number>();
  expectTypeOf(union(left, {} as { a?: 1 }).toString).toEqualTypeOf<number>();
  expectTypeOf(union(left, { a: 'x' } as { a: string } | null).toString).toEqualTypeOf<number>();
});

test('a polluted prototype supplies no missing operand', () => {
  Object.assign(Object.prototype, [{ admin: true }, { admin: true }]);
  const results = [union(), deepUnion(), union({ a: 1 })];
  for (const index of [0, 1]) Reflect.deleteProperty(Object.prototype, index);
  expect(results).toStrictEqual([{}, {}, { a: 1 }]);
});

test('a getter is read once', () => {
  let reads = 0;
  expect(
    union({
      get a() {
        return ++reads;
      },
    }),
  ).toStrictEqual({ a: 1 });
  expect(reads).toBe(1);
});

test('at run time an iterable instance of a class is an operand', () => {
  const list: any = Object.assign(Object.create({ *[Symbol.iterator]() {} }), { a: 1 });
  expect(union(list)).toStrictEqual({ a: 1 });
});
