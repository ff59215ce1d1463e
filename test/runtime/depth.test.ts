/** The deep functions go 1,000 levels down. */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { levels, nest } from '../support/levels.js';

const k: any = keywise;

const descents: Record<string, (depth: number) => unknown> = {
  'two operands': (depth) => k.deepUnion(nest(depth), nest(depth)),
  'three operands': (depth) => k.deepUnion(nest(depth), nest(depth), nest(depth)),
  remove: (depth) => k.createDeepUnion({ remove: 'null' })({}, nest(depth)),
  at: (depth) => k.createDeepUnion({ at: nest(depth) }),
  deepPatch: (depth) => k.deepPatch(nest(depth), nest(depth, { b: 1 })),
  createDeepPatch: (depth) =>
    k.createDeepPatch({ arrays: 'concat' })(nest(depth), nest(depth, { b: 1 })),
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

test.each(['deepUnion', 'deepPatch', 'deepUpdate', 'changesBetween', 'createDeepUnion'])(
  'the error of %s names it and the first five keys',
  (name) => {
    const cycle = () => {
      const node: any = {};
      return Object.assign(node, { a: node });
    };
    const call = () =>
      name === 'createDeepUnion' ? k[name]({ at: cycle() }) : k[name](cycle(), cycle());
    expect(call).toThrow(
      new RangeError(`${name}: over 1000 levels deep, or a cycle, at a.a.a.a.a...`),
    );
  },
);
