import fc from 'fast-check';
import * as keywise from 'keywise';
import * as map from 'keywise/map';
import { expect, test } from 'vitest';
import { uncalledIn } from '../support/functions.js';
import { entries, layout, operand } from '../support/random.js';

const k: any = keywise;
const keys = Reflect.ownKeys;
const where = (object: object, keep: (own: PropertyKey, value: unknown) => boolean) =>
  Object.fromEntries(entries(object).filter(([own, value]) => keep(own, value)));
const only = (a: object, b: object) => where(a, (own) => !Object.hasOwn(b, own));
const shared = (a: object, b: object) =>
  where({ ...a, ...b }, (own) => Object.hasOwn(a, own) && Object.hasOwn(b, own));
const defined = (object: object) => where(object, (_, value) => value !== undefined);
const nonNull = (object: object) => where(defined(object), (_, value) => value !== null);
const last = (_: unknown, right: unknown) => right;
const ruled = k.createDeepUnion({ at: { a: 'replace', '*': { b: (left: unknown) => left } } });
const clone = k.createDeepUnion({ clone: true });
const mergePatch = k.createDeepUnion({ remove: 'null' });
const asMap = (object: object) => new Map(entries(object));

const laws: Record<string, (a: object, b: object, c: object) => [unknown, unknown]> = {
  'union is spread': (a, b, c) => [k.union(a, b, c), { ...a, ...b, ...c }],
  'union is associative': (a, b, c) => [k.union(k.union(a, b), c), k.union(a, k.union(b, c))],
  unionAll: (a, b, c) => [k.unionAll([a, b, c]), { ...a, ...b, ...c }],
  update: (a, b, c) => [k.update({ ...a }, b, entries(c)), { ...a, ...b, ...c }],
  intersection: (a, b) => [k.intersection(a, b), shared(a, b)],
  'intersection by list': (a, b) => [k.intersection(a, keys(b)), shared(b, a)],
  difference: (a, b) => [k.difference(a, b), only(a, b)],
  'difference by list': (a, b) => [k.difference(a, new Set(keys(b))), only(a, b)],
  symmetricDifference: (a, b) => [k.symmetricDifference(a, b), { ...only(a, b), ...only(b, a) }],
  fromKeys: (a) => [k.fromKeys(keys(a), 0), Object.fromEntries(keys(a).map((own) => [own, 0]))],
  patch: (a, b) => [k.patch(a, b), { ...a, ...defined(b) }],
  unionDefined: (a, b) => [k.unionDefined(a, b), { ...defined(a), ...defined(b) }],
  unionNonNullish: (a, b) => [k.unionNonNullish(a, b), { ...nonNull(a), ...nonNull(b) }],
  unionWith: (a, b) => [k.unionWith(a, b, last), { ...a, ...b }],
  unionAllWith: (a, b, c) => [k.unionAllWith([a, b, c], last), { ...a, ...b, ...c }],
  intersectionWith: (a, b) => [k.intersectionWith(a, b, last), shared(a, b)],
  disjointUnion: (a, b) => [k.disjointUnion(a, only(b, a)), { ...a, ...only(b, a) }],
  unionView: (a, b) => [{ ...k.unionView(a, b) }, { ...a, ...b }],
  'deepUnion is chaining': (a, b, c) => [k.deepUnion(a, b, c), k.deepUnion(k.deepUnion(a, b), c)],
  'deepUnion is idempotent': (a) => [k.deepUnion(a, a), a],
  'clone keeps the value': (a, b) => [clone(a, b), k.deepUnion(a, b)],
  'deepPatch is deepUnion': (a, b, c) => [k.deepPatch(a, b, c), k.deepUnion(a, b, c)],
  'createDeepPatch({}) is deepPatch': (a, b, c) => [
    k.createDeepPatch({})(a, b, c),
    k.deepPatch(a, b, c),
  ],
  'and shares as much': (a, b) => [
    k.createDeepPatch({})(a, b, a) === a,
    k.deepPatch(a, b, a) === a,
  ],
  'deepUpdate is deepUnion': (a, b, c) => [k.deepUpdate(clone(a), b, c), k.deepUnion(a, b, c)],
  'rules are chaining': (a, b, c) => [ruled(a, b, c), ruled(ruled(a, b), c)],
  deepIntersection: (a, b) => [k.deepIntersection(a, k.fromKeys(keys(b), true)), shared(b, a)],
  deepDifference: (a, b) => [k.deepDifference(a, k.fromKeys(keys(b), true)), only(a, b)],
  intersectionWhere: (a) => [
    k.intersectionWhere(a, (value: unknown) => value !== undefined),
    defined(a),
  ],
  differenceWhere: (a) => [
    k.differenceWhere(a, (value: unknown) => value === undefined),
    defined(a),
  ],
  'a copy has no changes': (a) => [k.changesBetween(a, clone(a)), {}],
  'changes that are applied leave no changes': (a, b) => [
    k.changesBetween(mergePatch(mergePatch({}, a), k.changesBetween(a, b)), mergePatch({}, b)),
    {},
  ],
  'Maps unite alike': (a, b) => [Object.fromEntries(map.union(asMap(a), asMap(b))), { ...a, ...b }],
  'Maps intersect alike': (a, b) => [
    Object.fromEntries(map.intersection(asMap(a), asMap(b))),
    shared(a, b),
  ],
  'Maps subtract alike': (a, b) => [
    Object.fromEntries(map.difference(asMap(a), asMap(b))),
    only(a, b),
  ],
};

test.each(Object.entries(laws))('%s', (_, law) => {
  fc.assert(
    fc.property(operand, operand, operand, (...operands) => {
      const before = layout(operands);
      const [actual, expected] = law(...operands);
      expect(layout(actual)).toBe(layout(expected));
      expect(layout(operands)).toBe(before);
    }),
    { seed: 584 },
  );
});

test('every operation has a law', () => {
  expect(uncalledIn(Object.values(laws).map(String))).toEqual([]);
});
