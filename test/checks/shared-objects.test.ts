/** Operands that share sub-objects. These take a million steps each, too slow for watch mode. */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { levels } from '../support/levels.js';

const k: any = keywise;
const shared = (leaf: object) => levels(40, (node) => ({ a: node, b: node }), leaf);

test.each([
  ['deepUnion', k.deepUnion],
  ['clone', k.createDeepUnion({ clone: true })],
  ['a resolver', k.createDeepUnion({ resolve: (_: unknown, right: unknown) => right })],
  ['deepPatch', k.deepPatch],
])('40 levels of two references finish under %s', (_, merge) => {
  let node = merge(shared({ x: 1 }), shared({ y: 2 }));
  while (node.b) node = node.b;
  expect(node).toStrictEqual({ x: 1, y: 2 });
});

test.each([
  (_left: unknown, _right: unknown, path: unknown[] = []) => path[0],
  (_left: unknown, _right: unknown, ...rest: unknown[][]) => rest[0]![0],
])('a resolver is asked at each place of a shared sub-object: %s', (resolve) => {
  const keys = Array.from({ length: 5000 }, (_, index) => `k${index}`);
  const operand = k.fromKeys(keys, { n: 1 });
  const result = k.createDeepUnion({ resolve })(operand, operand);
  expect(keys.map((key) => result[key].n)).toEqual(keys);
});

test('changesBetween finishes on them too, in branches and in arrays', () => {
  const operand = () => ({ branch: shared({ x: 1 }), list: [shared({ x: 1 })] });
  expect(k.changesBetween(operand(), operand())).toStrictEqual({});
});

test('deepUpdate refuses to let two places share one copy', () => {
  const target = { n: 1 };
  expect(() => k.deepUpdate(target, { n: 2 }, shared({ x: 1 }))).toThrow(
    new RangeError('deepUpdate: over a million branches to copy, and some repeat; use replace'),
  );
  expect(target).toStrictEqual({ n: 1 });
});

test.each(['changesBetween', 'deepPatch'])(
  '%s does not read n keys for each of n entries that share them',
  (name) => {
    const keys = Array.from({ length: 3000 }, (_, index) => `k${index}`);
    let visits = 0;
    const operand = () => {
      const common = k.fromKeys(keys, 1);
      Object.defineProperty(common, 'last', { enumerable: true, get: () => (visits++, 1) });
      return k.fromKeys(keys, common);
    };
    k[name](operand(), operand());
    expect(visits).toBeLessThan(keys.length / 2);
  },
);
