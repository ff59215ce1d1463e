import { byKey, createDeepUnion } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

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
  const { rows } = layer({ rows: [{ '*': 1, v: { a: 1 } }] }, { rows: [{ '*': 1, v: { b: 1 } }] });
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

test('takes a symbol as its name, also from map', () => {
  const id = Symbol();
  const rows = (row: object) => ({ rows: [{ [id]: 1, ...row }] });
  for (const rule of [byKey(id), [id].map(byKey)[0]!]) {
    const result = createDeepUnion({ at: { rows: rule } })(rows({ a: 1 }), rows({ b: 2 }));
    expect(result).toStrictEqual(rows({ a: 1, b: 2 }));
  }
});
