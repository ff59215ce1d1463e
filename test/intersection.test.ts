import { runInNewContext } from 'node:vm';
import { intersection, union } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('an object gives its values', () => {
  const result = intersection({ a: 1, b: 2 }, { b: 'x', c: 3 });
  expect(result).toStrictEqual({ b: 'x' });
  expectTypeOf(result).toEqualTypeOf<{ b: string }>();
});

test('a list picks a key that is not enumerable', () => {
  const result = intersection(new Error('no'), ['message']);
  expect(result).toStrictEqual({ message: 'no' });
  expectTypeOf(result).toEqualTypeOf<{ message: string }>();
});

test("a list picks a class's getters and methods, but not its constructor", () => {
  const link = new URL('http://localhost:9/');
  const result = intersection(link, ['port', 'toJSON']);
  expect(result).toStrictEqual({ port: '9', toJSON: link.toJSON });
  expectTypeOf(result).toEqualTypeOf<{ port: string; toJSON: () => string }>();
  const inherited: string[] = ['constructor', '__proto__', 'valueOf'];
  expect(intersection(link, inherited)).toStrictEqual({});
  expect(intersection(runInNewContext('({})') as object, inherited)).toStrictEqual({});
});

test('a list gives its order, and no inherited key', () => {
  expect(Object.keys(intersection({ a: 1, b: 2 }, ['b', 'toString', 'a'] as string[]))).toEqual([
    'b',
    'a',
  ]);
});

test.each([
  [['a', 'a'], ['a']],
  [
    ['ba', 'a', 'ca', 'a', 'ba'],
    ['ba', 'a', 'ca'],
  ],
  [[1, '1', 1], ['1']],
  [['1', 1], ['1']],
  [['', ''], ['']],
  [[undefined, 'a', undefined, 'a'], ['a']],
  [[...'abcdefghahi'], [...'abcdefghi']],
  [['__proto__', '__proto__'], ['__proto__']],
  [
    [Symbol.for('s'), 'a', Symbol.for('s')],
    [Symbol.for('s'), 'a'],
  ],
] as [PropertyKey[], PropertyKey[]][])('the list %o reads each getter once', (list, keys) => {
  const reads: PropertyKey[] = [];
  const object: Record<PropertyKey, number> = {};
  for (const key of keys) Object.defineProperty(object, key, { get: () => reads.push(key) });
  const result = intersection(object, list);
  expect(reads).toEqual(keys);
  expect(keys.map((key) => result[key])).toEqual(keys.map((_, index) => index + 1));
});

// Not in `test-d`, as TypeScript 7 does not find this constraint.
test('the result for a generic right that may be absent is an operand', () => {
  const stamp = <T extends { id: number }>(row: T, other: T | undefined) =>
    union(intersection(row, other), { at: 1 }).at satisfies number;
  expect(stamp({ id: 1 }, undefined)).toBe(1);
});

test('picks from a prototype that has none itself, and nothing that a proxy only claims', () => {
  const inheriting = Object.create(Object.assign(Object.create(null), { a: 1 }));
  const claiming: any = new Proxy({}, { has: () => true });
  expect([intersection(inheriting, ['a']), intersection(claiming, ['a'])]).toStrictEqual([
    { a: 1 },
    {},
  ]);
});

test('picks from a class that overrides isPrototypeOf', () => {
  const instance = Object.create({ isPrototypeOf: () => false, a: 1 });
  expect(intersection(instance, ['a'])).toStrictEqual({ a: 1 });
});

test('picks no key that a proxy hides from `in` and from its list of keys', () => {
  const hiding = new Proxy(
    { id: 1, hash: 'c0ffee' },
    { has: (_, key) => key === 'id', ownKeys: () => ['id'] },
  );
  expect(intersection(hiding, ['id', 'hash'])).toStrictEqual({ id: 1 });
  expect(intersection({ id: 0, hash: '' }, hiding)).toStrictEqual({ id: 1 });
});
