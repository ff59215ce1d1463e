/**
 * What a call does after a million steps. Here each call starts at that count;
 * `checks/shared-objects.test.ts` takes the steps.
 */
import { expect, test, vi } from 'vitest';

const WALK = '../../src/internal/deep/walk.js';
vi.resetModules();
vi.doMock(WALK, async (original) => {
  const walk: any = await original();
  return {
    ...walk,
    startWalk: (...given: unknown[]) => ({ ...walk.startWalk(...given), steps: 1e6 }),
  };
});
const k: any = await import('../../src/index.js');
vi.doUnmock(WALK);
vi.resetModules();

const twice = (branch: object) => ({ a: branch, b: branch });
const reuses = (merge: any) => {
  const { a, b } = merge(twice({ x: 1 }), twice({ x: 2 }));
  return a === b;
};

test('it reuses a result for the same objects, and for no others', () => {
  expect([k.deepUnion, k.deepPatch, k.createDeepUnion({})].map(reuses)).toEqual([true, true, true]);
  const [one, two] = [{ x: 1 }, { x: 2 }];
  expect(k.deepUnion({ a: one, b: one, c: two }, { a: two, b: { y: 3 }, c: one })).toEqual({
    a: { x: 2 },
    b: { x: 1, y: 3 },
    c: { x: 1 },
  });
});

test('it keeps only some results', () => {
  const operand = () => ({ first: {}, ...twice({}) });
  const { a, b } = k.deepUnion(operand(), operand());
  expect(a).not.toBe(b);
});

const right = (_left: unknown, value: unknown) => value;

test.each<[object, boolean]>([
  [{ resolve: right }, true],
  [{ resolve: () => 1 }, false],
  [{ resolve: (_left: unknown, _right: unknown, path: unknown) => path }, false],
  [{ resolve: right, at: { c: () => 1 } }, false],
])('it reuses nothing if a function may read the path: %o', (options, expected) => {
  expect(reuses(k.createDeepUnion(options))).toBe(expected);
});

test('deepUpdate refuses to let two places share one copy', () => {
  expect(() => k.deepUpdate({}, twice({}))).toThrow(
    new RangeError('deepUpdate: over a million branches to copy, and some repeat; use replace'),
  );
});

test.each<[string, (branch: object) => object]>([
  ['changesBetween', (branch) => branch],
  ['changesBetween', (branch) => ({ list: [branch] })],
  ['deepPatch', (branch) => branch],
])('%s counts the values that it only compares', (name, place) => {
  let reads = 0;
  const operand = () => {
    const wide = k.fromKeys([...Array(1000).keys()], 1);
    Object.defineProperty(wide, 'last', { enumerable: true, get: () => (reads++, 1) });
    return { first: {}, ...place(k.fromKeys([...'abcd'], wide)) };
  };
  k[name](operand(), operand());
  expect(reads).toBe(2);
});
