import {
  deepPatch,
  deepUnion,
  deepUpdate,
  eachValue,
  ifPresent,
  patch,
  remove,
  replace,
} from 'keywise';
import { describe, expect, expectTypeOf, test } from 'vitest';

interface Card {
  title: string;
  done: boolean;
  note?: string;
}
interface Board {
  cards: Record<string, Card>;
  selected: Card | null;
  errors: Record<string, string>;
  notice: string | undefined;
  draft?: Card;
}
const create = (): Board => ({
  cards: { a: { title: 'a', done: false }, b: { title: 'b', done: false, note: 'n' } },
  selected: { title: 'old', done: true, note: 'n' },
  errors: { title: 'empty' },
  notice: 'saved',
});

test.each([deepPatch, deepUpdate as typeof deepPatch])('%o takes every marker', (change) => {
  const card = { title: 'new', done: false };
  const result = change(create(), {
    cards: { a: ifPresent({ done: true }), b: remove(), c: ifPresent({ done: true }), d: remove() },
    selected: replace(card),
    errors: replace({}),
    notice: replace(undefined),
  });
  expectTypeOf(result).toEqualTypeOf<Board>();
  expect(result).toStrictEqual({
    cards: { a: { title: 'a', done: true } },
    selected: card,
    errors: {},
    notice: undefined,
  });
  expect(result.selected).toBe(card);
});

test('patch takes them too, and replaces values whole inside ifPresent', () => {
  const board = create();
  const card = { title: 'new', done: false };
  const result = patch(board, {
    cards: ifPresent({ a: remove(), b: card }),
    selected: ifPresent({ note: remove() }),
    draft: ifPresent({ done: true }),
    notice: replace(undefined),
  });
  expect(result).toStrictEqual({
    cards: { b: card },
    selected: { title: 'old', done: true },
    errors: board.errors,
    notice: undefined,
  });
  expect(board).toStrictEqual(create());
});

test('markers that change nothing keep the reference', () => {
  const board = create();
  const same = deepPatch(board, {
    cards: { a: ifPresent({ done: false }), z: remove() },
    selected: replace(board.selected),
    draft: ifPresent({ done: true }),
  });
  expect(same).toBe(board);
});

test.each([deepPatch, deepUpdate as typeof deepPatch])('%o applies markers in order', (change) => {
  const card = { title: 'new', done: false };
  const { cards } = change(
    create(),
    { cards: { a: remove(), b: ifPresent({ done: true }), c: card } },
    { cards: { a: ifPresent({ done: true }), b: ifPresent({ done: false }) } },
    { cards: { c: ifPresent({ done: true }) } },
  );
  expect(cards).toStrictEqual({ b: create().cards.b, c: { title: 'new', done: true } });
  expect(card.done).toBe(false);
});

test('replace points a key at another object, where a plain change overwrites the old one', () => {
  const make = () => {
    const items = [{ n: 0 }, { n: 1 }] as const as readonly [{ n: number }, { n: number }];
    return { items, current: items[0] };
  };
  const [pointed, written] = [make(), make()];
  deepUpdate(pointed, { current: replace(pointed.items[1]) });
  deepUpdate(written, { current: written.items[1] });
  expect([pointed.items[0].n, written.items[0].n]).toEqual([0, 1]);
  expect(pointed.current).toBe(pointed.items[1]);
});

test('deepUpdate checks deletions before its first write', () => {
  const target = { n: 1, fixed: Object.seal({ a: 1 }) as { a?: number } };
  expect(() => deepUpdate(target, { n: 2, fixed: { a: remove() } })).toThrow(
    new TypeError('deepUpdate: argument 1 cannot lose the key fixed.a; use deepPatch for a copy'),
  );
  expect(target).toStrictEqual({ n: 1, fixed: { a: 1 } });
});

describe.each(Object.entries<any>({ patch, deepPatch, deepUpdate }))('%s', (_, change) => {
  test('stores a marker inside a whole value like any value', () => {
    const marker = remove();
    const result = change({}, { a: { b: marker }, c: [marker], d: replace(marker) });
    expect([result.a.b, result.c[0], result.d].filter((each) => each === marker)).toHaveLength(3);
  });

  test('takes parsed JSON for data', () => {
    const parsed = JSON.parse(JSON.stringify({ a: remove(), b: replace(1) }));
    expect(change({ a: 1, b: 1 }, parsed)).toStrictEqual({ a: {}, b: {} });
  });

  test('ifPresent passes a leaf by, and enters any instance', () => {
    class Clock {
      tick() {}
    }
    const base = { a: null, b: [1], c: new Date(0), d: new Clock() };
    const each = ifPresent({ hour: 1 });
    expect(
      change({ ...base, d: new Clock() }, { a: each, b: each, c: each, d: each }),
    ).toStrictEqual({
      ...base,
      d: Object.assign(new Clock(), { hour: 1 }),
    });
  });
});

test('a plain object replaces a marker on the left, and is typed so', () => {
  const left = { a: remove(), b: replace(1), c: ifPresent({}), d: eachValue({ n: true }) };
  const right = { a: { n: 2 }, b: {}, c: { n: 2 }, d: { n: 2 } };
  const result = deepUnion(left, right);
  expect(result).toStrictEqual(right);
  expectTypeOf(result).toEqualTypeOf<typeof right>();
});
