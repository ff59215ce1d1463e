import type { DeepOptions } from 'keywise';
import { createDeepUnion, deepPatch, deepUnion } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

interface Oven {
  heat: number;
  fan: { speed: number };
}

test('defaults with their deep partial', () => {
  const oven: Oven = { heat: 1, fan: { speed: 2 } };
  const some: { heat?: number; fan?: { speed?: number } } = { fan: { speed: 3 } };
  const result = deepUnion(oven, some);
  expect(result).toStrictEqual({ heat: 1, fan: { speed: 3 } });
  expectTypeOf(result).toEqualTypeOf<Oven>();
});

test('all optional', () => {
  const result = deepUnion({} as { a?: number }, {} as { b?: string });
  expect(result).toStrictEqual({});
  expectTypeOf(result).toEqualTypeOf<{ a?: number; b?: string }>();
});

test('a leaf changes type', () => {
  const result = deepUnion({ pump: { flow: 'low', on: true } }, { pump: { flow: 7 } });
  expect(result).toStrictEqual({ pump: { flow: 7, on: true } });
  expectTypeOf(result).toEqualTypeOf<{ pump: { flow: number; on: boolean } }>();
});

test('a tag narrows', () => {
  type Shape = { kind: 'a'; size: number } | { kind: 'b'; name: string };
  const shape = { kind: 'a', size: 1 } as Shape;
  const merged = deepUnion(shape, shape);
  const result = merged.kind === 'a' ? merged.size : merged.name.length;
  expect(result).toStrictEqual(1);
  expectTypeOf(result).toEqualTypeOf<number>();
});

test('null and arrays replace', () => {
  const result = deepUnion({ idleMs: 900, days: ['mon'] }, { idleMs: null, days: [] });
  expect(result).toStrictEqual({ idleMs: null, days: [] });
  expectTypeOf(result).toEqualTypeOf<{ idleMs: null; days: never[] }>();
});

test('a null-prototype object merges', () => {
  const query: { b: number } = Object.assign(Object.create(null), { b: 2 });
  const result = deepUnion({ q: { a: 1 } }, { q: query });
  expect(result).toStrictEqual({ q: { a: 1, b: 2 } });
  expectTypeOf(result).toEqualTypeOf<{ q: { a: number; b: number } }>();
});

test('a self-referring interface', () => {
  interface Link {
    id: number;
    next?: Link;
  }
  const link: Link = { id: 1 };
  const result = deepUnion(link, link).next?.next?.id;
  expect(result).toStrictEqual(undefined);
  expectTypeOf(result).toEqualTypeOf<number | undefined>();
});

test('recursive JSON', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  const json: Record<string, Json> = { a: { b: [1] } };
  const result: Record<string, Json> = deepUnion(json, json);
  expect(result).toStrictEqual(json);
});

test('instances are leaves', () => {
  class Pump {
    on = true;
    stop() {}
  }
  const make = () => ({
    date: new Date(),
    url: new URL('x:y'),
    pattern: /x/,
    bytes: new Uint8Array(1),
    pump: new Pump(),
  });
  const right = make();
  const result = deepUnion(make(), right);
  expectTypeOf(result).toEqualTypeOf<typeof right>();
  for (const key of Object.keys(right) as (keyof typeof right)[])
    expect(result[key]).toBe(right[key]);
});

test.each<DeepOptions>([
  {},
  { clone: true },
  { skip: 'nothing', arrays: 'concat', collections: 'merge' },
  { resolve: (_, right) => right },
])('__proto__ is data under %o', (options) => {
  const parse = (leaf: string) => JSON.parse(`{"a":{"__proto__":{${leaf}}},"__proto__":{${leaf}}}`);
  const result = createDeepUnion(options)({ a: {} }, parse('"x":1'), parse('"y":2'));
  expect(JSON.stringify(result)).toBe(JSON.stringify(parse('"x":1,"y":2')));
  expect([result.x, result.a.x, ({} as any).x]).toEqual([undefined, undefined, undefined]);
});

test('a symbol key merges like any other, between two operands or more', () => {
  const key = Symbol('key');
  const [first, second] = [{ [key]: { x: 1 } }, { [key]: { y: 2 } }];
  expect(deepUnion(first, second)[key]).toStrictEqual({ x: 1, y: 2 });
  expect(deepUnion({}, first, second, { [key]: undefined })[key]).toStrictEqual({ x: 1, y: 2 });
});

test('the error for a cycle does not print a key that is an object', () => {
  const key = { toString: () => 'secret' };
  const [loop, other] = [new Map(), new Map()].map((map) => map.set(key, map));
  const merge = createDeepUnion({ collections: 'merge' });
  expect(() => merge({ loop }, { loop: other })).toThrow('at loop.[object].[object]');
});

test('a lone branch is shared, unless cloned with its cycle; two cycles throw', () => {
  const loop: any = {};
  loop.self = loop;
  expect(deepUnion({}, loop).self).toBe(loop);
  const { self } = createDeepUnion({ clone: true })({}, loop);
  expect(self).not.toBe(loop);
  expect(self.self).toBe(self);
  expect(() => deepUnion(loop, self)).toThrow(RangeError);
  expect(() => deepUnion(loop, self)).toThrow('at self.self');
});

test('the same object on both sides stays itself, unless a rule could change it', () => {
  const plugin = { rules: ['a'], configs: {} };
  plugin.configs = { recommended: { plugins: { plugin } } };
  const config = () => ({ plugins: { plugin } });
  const ruled = createDeepUnion({
    skip: 'nullish',
    at: { rules: 'concat', plugins: { a: 'replace' } },
  });
  for (const merge of [deepUnion as any, ruled]) {
    expect(merge(config(), config()).plugins.plugin).toBe(plugin);
    expect(merge(config(), config(), config()).plugins.plugin).toBe(plugin);
  }
  expect(deepPatch(config(), config()).plugins.plugin).toBe(plugin);

  const same = { a: { list: [1], gone: null } };
  expect(createDeepUnion({ arrays: 'concat' })(same, same).a.list).toEqual([1, 1]);
  expect(createDeepUnion({ at: { a: { list: 'concat' } } })(same, same).a.list).toEqual([1, 1]);
  expect(createDeepUnion({ remove: 'null' })(same, same).a).toStrictEqual({ list: [1] });
  expect(createDeepUnion({ resolve: () => 0 })(same, same).a).toStrictEqual({ list: 0, gone: 0 });
});

test('a getter is read once, on either side and at any level', () => {
  let reads = 0;
  const behind = <Value>(value: Value) => ({
    get a() {
      reads++;
      return value;
    },
  });
  const result = deepUnion(behind(behind({ x: 1 })), behind(behind({ y: 2 })));
  expect(result).toStrictEqual({ a: { a: { x: 1, y: 2 } } });
  expect(reads).toBe(4);
});

test('an array is a leaf even without its prototype', () => {
  const bare: number[] = Object.setPrototypeOf([1], null);
  expect(deepUnion({ a: { x: 1 } }, { a: bare }).a).toBe(bare);
});
