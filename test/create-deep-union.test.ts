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

describe('byKey', () => {
  const merge = createDeepUnion({ at: { rows: byKey('id') } });

  test('merges in the place of the left, and appends the rest', () => {
    const result = merge({ rows: [{ id: 1, a: 1 }] }, { rows: [{ id: 2 }, { id: 1, b: 2 }] });
    expect(result).toStrictEqual({ rows: [{ id: 1, a: 1, b: 2 }, { id: 2 }] });
  });

  test('appends an item without the key', () => {
    const rows = [{ a: 1 }, null, 7];
    expect(merge({ rows }, { rows }).rows).toStrictEqual([...rows, ...rows]);
  });

  test('merges repeats into the first item with that value', () => {
    const left = [{ id: 1 }, { id: 1, old: true }];
    const right = [{ id: 1, a: 1 }, { id: 2 }, { id: 1, b: 1 }, { id: 2, c: 1 }, { id: '1' }];
    expect(merge({ rows: left }, { rows: right }).rows).toStrictEqual([
      { id: 1, a: 1, b: 1 },
      { id: 1, old: true },
      { id: 2, c: 1 },
      { id: '1' },
    ]);
  });

  test('does not resolve the key itself', () => {
    const sum = createDeepUnion({
      at: { rows: byKey('id') },
      resolve: (a: number, b: number) => a + b,
    });
    const table = { rows: [{ id: 1, hits: 2 }] };
    const result = sum(table, table);
    expect(result).toStrictEqual({ rows: [{ id: 1, hits: 4 }] });
    expectTypeOf(result).toEqualTypeOf<typeof table>();
  });

  test('takes rules for the items that it merges', () => {
    const layer = createDeepUnion({
      at: { boxes: byKey('name', { env: byKey('name'), '*': () => 'decided' as const }) },
    });
    const { boxes } = layer(
      {
        boxes: [
          {
            name: 'web',
            image: 'a',
            env: [
              { name: 'A', value: 1 },
              { name: 'B', value: 1 },
            ],
          },
        ],
      },
      {
        boxes: [
          {
            name: 'web',
            image: 'b',
            env: [
              { name: 'B', value: 2 },
              { name: 'C', value: 2 },
            ],
          },
        ],
      },
    );
    expect(boxes).toStrictEqual([
      {
        name: 'web',
        image: 'decided',
        env: [
          { name: 'A', value: 1 },
          { name: 'B', value: 2 },
          { name: 'C', value: 2 },
        ],
      },
    ]);
    expectTypeOf(boxes).toEqualTypeOf<
      { name: string; image: string; env: { name: string; value: number }[] }[]
    >();
  });

  test('takes a parsed __proto__ for a key of its rules', () => {
    const parse = (text: string) => JSON.parse(`{"id":1,"__proto__":${text}}`);
    const layer = createDeepUnion({
      at: { rows: byKey('id', JSON.parse('{"__proto__":"concat"}')) },
    });
    const { rows } = layer({ rows: [parse('[1]')] }, { rows: [parse('[2]')] });
    expect(JSON.stringify(rows)).toBe('[{"id":1,"__proto__":[1,2]}]');
  });

  test('takes a star as its name for an ordinary key', () => {
    const layer = createDeepUnion({ at: { rows: byKey('*') } });
    const { rows } = layer(
      { rows: [{ '*': 1, v: { a: 1 } }] },
      { rows: [{ '*': 1, v: { b: 1 } }] },
    );
    expect(rows).toStrictEqual([{ '*': 1, v: { a: 1, b: 1 } }]);
  });

  test('reads each of 100,000 keys a fixed number of times', () => {
    let reads = 0;
    const rows = () =>
      Array.from({ length: 100_000 }, (_, id) => ({
        get id() {
          reads++;
          return id;
        },
      }));
    expect(merge({ rows: rows() }, { rows: rows().reverse() }).rows).toHaveLength(100_000);
    expect(reads).toBe(400_000);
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
