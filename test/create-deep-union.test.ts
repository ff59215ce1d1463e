import fc from 'fast-check';
import { apply } from 'json-merge-patch';
import { byKey, createDeepUnion } from 'keywise';
import { describe, expect, expectTypeOf, test } from 'vitest';

describe('at', () => {
  test('concat', () => {
    const result = createDeepUnion({ at: { plugins: 'concat' } })(
      { plugins: ['a'], tags: ['a'], port: 1 },
      { plugins: ['b'], tags: ['b'], port: 2 },
    );
    expect(result).toStrictEqual({ plugins: ['a', 'b'], tags: ['b'], port: 2 });
    expectTypeOf(result).toEqualTypeOf<{ plugins: string[]; tags: string[]; port: number }>();
  });

  test('byKey', () => {
    const merge = createDeepUnion({ at: { rows: byKey('id') } });
    const { rows } = merge({ rows: [{ id: 1, a: 1 }] }, { rows: [{ id: 1, b: 2 }] });
    expect(rows).toStrictEqual([{ id: 1, a: 1, b: 2 }]);
  });

  test('replace', () => {
    const source = { git: 'g' };
    const result = createDeepUnion({ at: { source: 'replace' } })(
      { source: { disk: '/d' } },
      { source },
    );
    expect(result.source).toBe(source);
    expectTypeOf(result).toEqualTypeOf<{ source: { git: string } }>();
  });

  test('a rule outranks the options, and its own key outranks the star', () => {
    const merge = createDeepUnion({
      arrays: 'concat',
      resolve: () => 'resolved' as const,
      at: { list: 'replace', hits: { '*': (a: number, b: number) => a + b, ids: 'unique' } },
    });
    const operand = { list: [1], other: 1, hits: { home: 1, ids: [1] } };
    const result = merge(operand, operand);
    expect(result).toStrictEqual({ list: [1], other: 'resolved', hits: { home: 2, ids: [1] } });
    expectTypeOf(result).toEqualTypeOf<{
      list: number[];
      other: 'resolved';
      hits: { home: number; ids: number[] };
    }>();
  });

  test('a function decides plain objects too, and only where both sides have the key', () => {
    const merge = createDeepUnion({
      at: { a: { '*': (left, right, path) => [left, right, path] } },
    });
    expect(merge({ a: { b: {}, c: 1 } }, { a: { b: {}, c: undefined, d: 1 } })).toStrictEqual({
      a: { b: [{}, {}, ['a', 'b']], c: 1, d: 1 },
    });
  });

  test('reaches the keys of a Map', () => {
    const merge = createDeepUnion({ collections: 'merge', at: { m: { 1: 'concat' } } });
    const operand = { m: new Map([1, 2].map((key) => [key, [key]])) };
    expect([...merge(operand, operand).m.values()]).toEqual([[1, 1], [2]]);
  });

  test('a later change to the rules has no effect', () => {
    const at = { a: { b: 'concat' as 'concat' | 'replace' } };
    const merge = createDeepUnion({ at });
    at.a.b = 'replace';
    expect(merge({ a: { b: [1] } }, { a: { b: [2] } })).toEqual({ a: { b: [1, 2] } });
  });
});

describe('remove', () => {
  const merge = createDeepUnion({ remove: 'null' });

  test('a null deletes its key', () => {
    const result = merge(
      { env: { a: 1, b: 2, c: 3 } },
      { env: { a: null, c: null as string | null } },
    );
    expect(result).toStrictEqual({ env: { b: 2 } });
    expectTypeOf(result).toEqualTypeOf<{ env: { b: number; c?: string } }>();
  });

  test('also in a branch that the left lacks, but not on the left', () => {
    const result = merge({ e: null }, { a: { b: { c: null } }, list: [{ d: null }] });
    expect(result).toStrictEqual({ e: null, a: { b: {} }, list: [{ d: null }] });
    expectTypeOf(result).toEqualTypeOf<{ e: null; a: { b: {} }; list: { d: null }[] }>();
  });

  test('is JSON Merge Patch', () => {
    const key = fc.constantFrom('a', 'b', 'c');
    const { object } = fc.letrec<{ object: object; value: unknown }>((tie) => ({
      object: fc.dictionary(key, tie('value'), { noNullPrototype: true }),
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, 0, 'x', false),
        tie('object'),
        fc.array(tie('value'), { maxLength: 2 }),
      ),
    }));
    fc.assert(
      fc.property(object, fc.array(object, { minLength: 1, maxLength: 3 }), (target, patches) => {
        const expected = patches.reduce(
          (all, next) => apply(all, structuredClone(next)),
          structuredClone(target),
        );
        expect(merge(target, ...patches)).toStrictEqual(expected);
      }),
      { seed: 7396, numRuns: 1000 },
    );
  });
});

test('skip nullish', () => {
  const result = createDeepUnion({ skip: 'nullish' })({ idleMs: 900 }, { idleMs: null });
  expect(result).toStrictEqual({ idleMs: 900 });
  expectTypeOf(result).toEqualTypeOf<{ idleMs: number }>();
});

test('concat keeps tuples', () => {
  const result = createDeepUnion({ arrays: 'concat' })({ a: [1] as [1] }, { a: [1] as [1] });
  expect(result).toStrictEqual({ a: [1, 1] });
  expectTypeOf(result).toEqualTypeOf<{ a: [1, 1] }>();
});

test('unique', () => {
  const result = createDeepUnion({ arrays: 'unique' })({ a: [1] }, { a: [1, 'x'] });
  expect(result).toStrictEqual({ a: [1, 'x'] });
  expectTypeOf(result).toEqualTypeOf<{ a: (number | string)[] }>();
});

test('collections', () => {
  const result = createDeepUnion({ collections: 'merge' })(
    { s: new Set([1]), m: new Map([[1, { a: 1 }]]) },
    { s: new Set(['x']), m: new Map([[1, { a: 2 }]]) },
  );
  expect(result).toStrictEqual({ s: new Set([1, 'x']), m: new Map([[1, { a: 2 }]]) });
  expectTypeOf(result).toEqualTypeOf<{ s: Set<number | string>; m: Map<number, { a: number }> }>();
});

test('resolve', () => {
  const result = createDeepUnion({ resolve: (_left, _right, path) => path.join('.') })(
    { a: { b: 1 } },
    { a: { b: 2 } },
  );
  expect(result).toStrictEqual({ a: { b: 'a.b' } });
  expectTypeOf(result).toEqualTypeOf<{ a: { b: string } }>();
});

const loose: any = createDeepUnion;

test('an option or a rule that is undefined is not set', () => {
  const merge = loose({ arrays: undefined, at: { a: undefined } });
  expect(merge({ a: [1] }, { a: [2] })).toStrictEqual({ a: [2] });
});

test.each<[object, boolean]>([
  [{ at: { a: { b: 'replace', c: {} } } }, true],
  [{ at: { a: { b: 'replace', c: 'concat' } } }, false],
  [{ at: { a: { b: Math.max } } }, false],
])('under %o, the same object on both sides is kept: %s', (options, isKept) => {
  const a = { b: 1, c: [1] };
  expect(loose(options)({ a }, { a }).a === a).toBe(isKept);
});

test('the values of two Maps are skipped and removed as those of objects are', () => {
  const merge = loose({ collections: 'merge', remove: 'null' });
  const of = (entries: object) => ({ map: new Map(Object.entries(entries)) });
  expect(merge(of({ a: 1, b: 1 }), of({ a: undefined, b: null }))).toStrictEqual(of({ a: 1 }));
});

test('clone keeps the length of a sparse array, and shares an instance of a subclass', () => {
  const rows = new (class extends Array {})();
  const copy = createDeepUnion({ clone: true })({ rows, holes: new Array<1>(2) });
  expect(copy.rows).toBe(rows);
  expect(copy.holes).toHaveLength(2);
});
