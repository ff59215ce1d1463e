import fc from 'fast-check';
import { apply } from 'json-merge-patch';
import { changesBetween, createDeepUnion } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';
import { nest } from './support/levels.js';

const mergePatch = createDeepUnion({ remove: 'null' });

interface Card {
  title: string;
  tags: string[];
  size: { w: number; h: number };
  due?: number;
}
const card: Card = { title: 'a', tags: ['x'], size: { w: 1, h: 1 }, due: 5 };

test('gives only what differs, and null for what is gone', () => {
  const changes = changesBetween(card, { title: 'b', tags: ['x'], size: { w: 1, h: 2 } });
  expect(changes).toStrictEqual({ title: 'b', size: { h: 2 }, due: null });
  expectTypeOf(changes).toEqualTypeOf<{
    title?: string;
    tags?: string[];
    size?: { w?: number; h?: number };
    due?: null;
  }>();
  expect(changesBetween(card, structuredClone(card))).toStrictEqual({});
});

test("keeps both sides' edits of one base", () => {
  const mine: Card = { ...card, size: { w: 2, h: 1 } };
  const theirs: Card = { title: 'b', tags: ['x'], size: { w: 1, h: 3 } };
  const merged: Card = mergePatch(mine, changesBetween(card, theirs));
  expect(merged).toStrictEqual({ title: 'b', tags: ['x'], size: { w: 2, h: 3 } });
});

test('takes undefined for a missing key', () => {
  expect(
    changesBetween(
      { a: 1, b: undefined, c: null, d: null },
      { a: undefined, d: null, e: undefined },
    ),
  ).toStrictEqual({ a: null, c: null });
  expect(changesBetween(undefined, { a: 1 })).toStrictEqual({ a: 1 });
});

test.each<[unknown, unknown]>([
  [NaN, NaN],
  [new Date(1), new Date(1)],
  [new Date(NaN), new Date(NaN)],
  [[{ a: [new Date(1)], b: null }], [{ b: null, a: [new Date(1)] }]],
  [[{ a: undefined }], [{ b: undefined }]],
  [new Set([1, { a: [1] }]), new Set([1, { a: [1] }])],
  [new Map([[{ id: 1 }, new Set([1])]]), new Map([[{ id: 1 }, new Set([1])]])],
  [new Float32Array([1, NaN]), new Float32Array([1, NaN])],
  [Buffer.from([1]), new Uint8Array([1])],
])('%o and %o are the same', (before, after) => {
  expect(changesBetween({ a: before }, { a: after })).toStrictEqual({});
});

test.each<[unknown, unknown]>([
  [0, -0],
  [new Date(1), new Date(2)],
  [[1], [1, 2]],
  [[{ a: 1 }], [{ a: 1, b: 2 }]],
  [[{ a: 1 }], [{ a: undefined }]],
  [[{ a: null }], [{}]],
  [[], {}],
  [null, {}],
  [new Set([1]), new Set([1, 2])],
  [new Set([1, 2]), new Set([2, 1])],
  [new Set([{ a: 1 }]), new Set([{ a: 2 }])],
  [new Map([[1, 1]]), new Map([[2, 1]])],
  [new Map([[1, 1]]), new Map([[1, 2]])],
  [new Map([[1, 2]]), new Map([[2, 2]])],
  [new Date(1), null],
  [new Map(), new Set()],
  [new Uint8Array([1]), new Uint8Array([2])],
  [new Uint8Array([1]), new Int8Array([1])],
  [new DataView(new ArrayBuffer(1)), new DataView(new ArrayBuffer(2))],
  [new URL('x:y'), new URL('x:y')],
])('from %o, %o comes whole', (before, after) => {
  expect(changesBetween({ a: before }, { a: after }).a).toBe(after);
});

test('a collection that leads into a cycle comes whole', () => {
  const node = { peers: new Set<unknown>() };
  node.peers.add(node);
  const changes = changesBetween(structuredClone({ ...node, a: [1] }), { ...node, a: [1] });
  expect(Object.keys(changes)).toEqual(['peers']);
  expect(changes.peers).toBe(node.peers);
});

test.each([2, 2000])(
  'rows that hold each other in rings of %i are each read a few times',
  (ring) => {
    let reads = 0;
    const table = () => {
      const sets = Array.from({ length: 2000 }, () => new Set<unknown>());
      const rows = sets.map((peers) => ({
        get peers() {
          reads += 1;
          return peers;
        },
      }));
      sets.forEach((peers, id) => peers.add(rows[id - (id % ring) + ((id + 1) % ring)]));
      return { ...rows } as Record<number, unknown>;
    };
    expect(Object.keys(changesBetween(table(), table()))).toHaveLength(2000);
    expect(reads).toBeLessThan(2000 * 5);
  },
);

test('a collection that two keys share is equal under both', () => {
  const operand = (tags: Set<number>) => ({ a: tags, b: tags });
  expect(changesBetween(operand(new Set([1])), operand(new Set([1])))).toStrictEqual({});
});

test('a parsed __proto__ and a symbol are keys', () => {
  const parse = (text: string) => JSON.parse(`{"__proto__":${text}}`);
  const text = (before: object, after: object) => JSON.stringify(changesBetween(before, after));
  expect(text(parse('{"a":1,"b":1}'), parse('{"a":1,"b":2}'))).toBe('{"__proto__":{"b":2}}');
  expect([text(parse('{}'), {}), text({}, parse('{}'))]).toEqual([
    '{"__proto__":null}',
    '{"__proto__":{}}',
  ]);
  const key = Symbol();
  expect(changesBetween({ [key]: 1 }, { [key]: 2 })[key]).toBe(2);
});

test('reads each value once', () => {
  let reads = 0;
  const counted = (a: unknown) =>
    Object.defineProperty({}, 'a', { enumerable: true, get: () => (reads++, a) });
  const tree = () => counted(counted(Array.from({ length: 1000 }, () => counted(1))));
  expect(changesBetween(tree(), tree())).toStrictEqual({});
  expect(reads).toBe(2 * 1002);
});

test('applied as a merge patch, it gives the second operand', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  // A merge patch cannot set a key to `null`, except inside an array.
  const { object } = fc.letrec<{ object: object; value: unknown }>((tie) => ({
    object: fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(0, 'x', false),
      tie('object'),
      fc.array(fc.option(tie('value')), { maxLength: 2 }),
    ),
  }));
  fc.assert(
    fc.property(object, object, (before, after) => {
      const changes = changesBetween(before, after);
      expect(apply(structuredClone(before), changes)).toStrictEqual(after);
      expect(mergePatch(before, changes)).toStrictEqual(after);
    }),
    { seed: 7396, numRuns: 1000 },
  );
});

test('an error from inside a collection is not taken for a difference', () => {
  const operand = () => ({
    a: new Set([
      {
        get b() {
          throw new SyntaxError();
        },
      },
    ]),
  });
  expect(() => changesBetween(operand(), operand())).toThrow(SyntaxError);
});

test('a collection that is too deep to compare comes whole', () => {
  const operand = () => ({ a: new Set([nest(1001)]) });
  const after = operand();
  expect(changesBetween(operand(), after).a).toBe(after.a);
});
