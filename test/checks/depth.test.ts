/** The limits of the deep engine: its depth, and operands that share sub-objects. */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';

const k: any = keywise;
const levels = (count: number, wrap: (node: object) => object, leaf = {}): any =>
  Array.from({ length: count }).reduce<object>(wrap, leaf);
const nest = (count: number, leaf = {}) => levels(count, (a) => ({ a }), leaf);
const shared = (leaf: object) => levels(40, (node) => ({ a: node, b: node }), leaf);

const descents: Record<string, (depth: number) => unknown> = {
  'two operands': (depth) => k.deepUnion(nest(depth), nest(depth)),
  'three operands': (depth) => k.deepUnion(nest(depth), nest(depth), nest(depth)),
  remove: (depth) => k.createDeepUnion({ remove: 'null' })({}, nest(depth)),
  at: (depth) => k.createDeepUnion({ at: nest(depth) }),
  deepPatch: (depth) => k.deepPatch(nest(depth), nest(depth, { b: 1 })),
  deepUpdate: (depth) => k.deepUpdate(nest(depth), nest(depth, { b: 1 })),
  'a copy by deepUpdate': (depth) => k.deepUpdate({}, nest(depth)),
  changesBetween: (depth) => k.changesBetween(nest(depth), nest(depth, { b: 1 })),
  'arrays in changesBetween': (depth) => {
    const operand = () => ({ a: levels(depth - 1, (item) => [item]) });
    return k.changesBetween(operand(), operand());
  },
  'branches in an array in changesBetween': (depth) =>
    k.changesBetween({ a: [nest(depth - 2)] }, { a: [nest(depth - 2)] }),
  eachValue: (depth) => {
    const mask: any = {};
    mask.a = k.eachValue(mask);
    return k.deepDifference(nest(depth), mask);
  },
  'rules inside items': (depth) => {
    const at = levels(500, (rules) => ({ a: k.byKey('id', rules) }), { b: 'replace' });
    const operand = () =>
      levels(500, (item) => ({ id: 1, a: [item] }), { id: 1, ...(depth > 1000 && { c: {} }) });
    return k.createDeepUnion({ at })(operand(), operand());
  },
  'a mask': (depth) => k.deepDifference(nest(depth), nest(depth)),
  'arrays under a mask': (depth) =>
    k.deepIntersection({ a: levels(depth - 1, (item) => [item]) }, { a: {} }),
};

test.each(Object.entries(descents))('%s may be 1,000 levels deep and no more', (_, descend) => {
  expect(() => descend(1000)).not.toThrow();
  expect(() => descend(1001)).toThrow(/over 1000 levels deep, or a cycle, at a\./);
});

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
