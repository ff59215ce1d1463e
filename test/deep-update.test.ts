import { deepPatch, deepUpdate, remove, replace } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('writes into the branches that are there', () => {
  const view = { zoom: 1, pan: 0 };
  const target = { view, tags: ['a'] };
  const result = deepUpdate(target, { view: { zoom: 2 } }, undefined, { tags: [] });
  expectTypeOf(result).toEqualTypeOf<typeof target>();
  expect(result).toBe(target);
  expect(result.view).toBe(view);
  expect(target).toStrictEqual({ view: { zoom: 2, pan: 0 }, tags: [] });
});

test('copies a branch that it takes, so that no later call writes into the source', () => {
  const source = { a: { b: { n: 1, gap: undefined } } };
  const target: Partial<typeof source> = {};
  deepUpdate(target, source);
  expect(target).toStrictEqual(source);
  deepUpdate(target, { a: { b: { n: 2, gap: undefined } } });
  expect([source.a.b.n, target.a?.b.n]).toEqual([1, 2]);
});

test('checks everything before the first write', () => {
  const target = { a: 1, b: { c: Object.freeze({ d: 1 }) as { d: number } } };
  expect(() => deepUpdate(target, { a: 2, b: { c: { d: 2 } } })).toThrow(
    new TypeError('deepUpdate: argument 1 cannot take the key b.c.d; use deepPatch for a copy'),
  );
  expect(() => deepUpdate(target, { a: 2 }, [] as never)).toThrow('argument 3 is Array');
  expect(target).toStrictEqual({ a: 1, b: { c: { d: 1 } } });
  expect(deepUpdate(target, { a: 2, b: { c: { d: 1 } } }).a).toBe(2);
});

test.each([deepUpdate, deepPatch])('parsed keys change no prototype under %o', (change) => {
  const text = '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}';
  class Store {
    a = {};
  }
  const result: any = change(new Store(), JSON.parse(text), { a: JSON.parse(text) });
  expect(JSON.stringify(result.a)).toBe(text);
  expect(Object.getPrototypeOf(result)).toBe(Store.prototype);
  expect([result.x, result.a.x, (new Store() as any).x, ({} as any).x]).toEqual(
    Array(4).fill(undefined),
  );
});

test("writes through a class's getter, and never into a prototype's branch", () => {
  const view = { zoom: 1, pan: 0 };
  class Store {
    get view() {
      return view;
    }
  }
  deepUpdate(new Store(), { view: { zoom: 2 } });
  expect(view.zoom).toBe(2);

  const child: Store = Object.create({ view });
  deepUpdate(child, { view: { zoom: 3 } });
  expect([view.zoom, child.view]).toEqual([2, { zoom: 3, pan: 0 }]);
});

test('a later change merges into the very value that replace has set', () => {
  const given = { n: 1 };
  const target = deepUpdate(
    {} as Record<string, { n: number }>,
    { a: replace(given) },
    { a: { n: 2 } },
  );
  expect(target.a).toBe(given);
});

test('cannot remove a key that the target inherits', () => {
  const target: { a?: 1 } = Object.create({ a: 1 });
  expect(() => deepUpdate(target, { a: remove() })).toThrow('cannot lose the key a');
});
