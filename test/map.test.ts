import { DuplicateKeyError } from 'keywise';
import * as map from 'keywise/map';
import { expect, expectTypeOf, test } from 'vitest';

const key = {};
const a = new Map<string | object, number>([
  [key, 1],
  ['a', 2],
]);
const b: ReadonlyMap<string | object, string> = new Map<string | object, string>([
  ['b', 'y'],
  [key, 'x'],
]);

test('union(a, b)', () => {
  const result = map.union(a, b);
  expect([...result]).toStrictEqual([
    [key, 'x'],
    ['a', 2],
    ['b', 'y'],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number | string>>();
});

test('unionAll([a, b])', () => {
  const result = map.unionAll([a, b]);
  expect([...result]).toStrictEqual([
    [key, 'x'],
    ['a', 2],
    ['b', 'y'],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number | string>>();
});

test('intersection(a, b)', () => {
  const result = map.intersection(a, b);
  expect([...result]).toStrictEqual([[key, 'x']]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, string>>();
});

test("intersection(a, ['a'])", () => {
  const result = map.intersection(a, ['a']);
  expect([...result]).toStrictEqual([['a', 2]]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number>>();
});

test('difference(a, b)', () => {
  const result = map.difference(a, b);
  expect([...result]).toStrictEqual([['a', 2]]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number>>();
});

test('symmetricDifference(a, b)', () => {
  const result = map.symmetricDifference(a, b);
  expect([...result]).toStrictEqual([
    ['a', 2],
    ['b', 'y'],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number | string>>();
});

test("fromKeys([NaN, NaN], 'x')", () => {
  const result = map.fromKeys([NaN, NaN], 'x');
  expect([...result]).toStrictEqual([[NaN, 'x']]);
  expectTypeOf(result).toEqualTypeOf<Map<number, string>>();
});

test('unionWith(a, b, (x, y) => x + y)', () => {
  const result = map.unionWith(a, b, (x, y) => x + y);
  expect([...result]).toStrictEqual([
    [key, '1x'],
    ['a', 2],
    ['b', 'y'],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number | string>>();
});

test('unionAllWith([a, a], (x, y) => x + y)', () => {
  const result = map.unionAllWith([a, a], (x, y) => x + y);
  expect([...result]).toStrictEqual([
    [key, 2],
    ['a', 4],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number>>();
});

test('intersectionWith(a, a, (x, y) => x === y)', () => {
  const result = map.intersectionWith(a, a, (x, y) => x === y);
  expect([...result]).toStrictEqual([
    [key, true],
    ['a', true],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, boolean>>();
});

test('disjointUnion(a, false)', () => {
  const result = map.disjointUnion(a, false);
  expect([...result]).toStrictEqual([
    [key, 1],
    ['a', 2],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number>>();
});

test("update(new Map(a), [['a', 3]])", () => {
  const result = map.update(new Map(a), [['a', 3]]);
  expect([...result]).toStrictEqual([
    [key, 1],
    ['a', 3],
  ]);
  expectTypeOf(result).toEqualTypeOf<Map<string | object, number>>();
});

test('refusals', () => {
  expect(() => map.disjointUnion(a, b)).toThrow(DuplicateKeyError);
  // @ts-expect-error not a Map
  expect(() => map.union(a, { b: 1 })).toThrow('union: argument 2 is Object; use a Map');
  // @ts-expect-error a bare key
  expect(() => map.difference(a, 'a')).toThrow('difference: argument 2 is string');
  // @ts-expect-error not a pair
  expect(() => map.update(a, [['a', 9]], [1])).toThrow('update: argument 3 holds number');
  expect(a.get('a')).toBe(2);
});

const loose: any = map;

test.each(Object.keys(map).filter((name) => name !== 'DuplicateKeyError'))(
  '%s names itself when it refuses an argument',
  (name) => {
    expect(() => loose[name](1, Math.max, Math.max)).toThrow(
      `${name}: argument 1 is number; use a`,
    );
  },
);

test.each([
  ['unionAll', [[a, 1]], 'argument 1, item 2 is number; use a Map, or keywise for objects'],
  [
    'unionAllWith',
    [[1], Math.max],
    'argument 1, item 1 is number; use a Map, or keywise for objects',
  ],
  ['intersection', [a, 'a'], 'argument 2 is string; use a Map, or a list as in [key]'],
  ['update', [new Map(), {}], 'argument 2 is Object; use a Map or [key, value] pairs'],
  ['update', [new Map(), ['ab']], 'argument 2 holds string; use [key, value] pairs'],
  [
    'update',
    [{ get() {}, has() {}, *[Symbol.iterator]() {} }],
    'argument 1 is Object; use a writable Map',
  ],
])('%s says what to do', (name, given, message) => {
  expect(() => loose[name](...given)).toThrow(new TypeError(`${name}: ${message}`));
});

test('an absent source and a listed key that is missing add nothing', () => {
  expect(map.update(new Map(), undefined, false).size).toBe(0);
  expect(map.intersection(new Map<string, 1>(), ['a']).size).toBe(0);
});
