import fc from 'fast-check';
import * as keywise from 'keywise';
import * as map from 'keywise/map';
import { expect, test } from 'vitest';

const k: any = keywise;
const key = fc.constantFrom<PropertyKey>(
  'a',
  'b',
  1,
  '2',
  '__proto__',
  'constructor',
  'toString',
  Symbol('s'),
);
const objectOf = (value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(key, value)).map((pairs) => Object.freeze(Object.fromEntries(pairs)));
const leaf = fc.constantFrom(0, 1, '', null, undefined);
const flat = objectOf(leaf);
const nested = objectOf(fc.oneof(leaf, objectOf(fc.oneof(leaf, flat))));

const keys = Reflect.ownKeys;
const entries = (object: any): [PropertyKey, unknown][] =>
  keys(object).map((own) => [own, object[own]]);
const where = (object: object, keep: (own: PropertyKey, value: unknown) => boolean) =>
  Object.fromEntries(entries(object).filter(([own, value]) => keep(own, value)));
const only = (a: object, b: object) => where(a, (own) => !Object.hasOwn(b, own));
const shared = (a: object, b: object) =>
  where({ ...a, ...b }, (own) => Object.hasOwn(a, own) && Object.hasOwn(b, own));
const defined = (object: object) => where(object, (_, value) => value !== undefined);
const nonNull = (object: object) => where(defined(object), (_, value) => value !== null);
const last = (_: unknown, right: unknown) => right;
const ruled = k.createDeepUnion({ at: { a: 'replace', '*': { b: (left: unknown) => left } } });
const asMap = (object: object) => new Map(entries(object));

/** Key order and prototypes included, at every level. */
const layout = (value: any): unknown =>
  value && typeof value === 'object'
    ? [
        Object.getPrototypeOf(value) === Object.prototype,
        entries(value).map(([own, held]) => [own, layout(held)]),
      ]
    : value;

// The operands are frozen, so a function that changed one would throw.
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
  'clone keeps the value': (a, b) => [k.createDeepUnion({ clone: true })(a, b), k.deepUnion(a, b)],
  'deepPatch is deepUnion': (a, b, c) => [k.deepPatch(a, b, c), k.deepUnion(a, b, c)],
  'deepUpdate is deepUnion': (a, b, c) => [
    k.deepUpdate(k.createDeepUnion({ clone: true })(a), b, c),
    k.deepUnion(a, b, c),
  ],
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
    fc.property(nested, nested, nested, (a, b, c) => {
      const [actual, expected] = law(a, b, c);
      expect(layout(actual)).toEqual(layout(expected));
    }),
    { seed: 584 },
  );
});
