// Compiled with `declaration: true` against the installed package too, so every export here must be nameable.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';
import * as map from 'keywise/map';

export const named = <A extends object, B extends object>(a: A, b: B): k.Union<A, B> =>
  k.union(a, b);

export function readsKnownKeys<A extends { id: number }>(a: A): [number, string] {
  const merged = k.union(a, { name: 'x' });
  return [merged.id, merged.name];
}

const isNull = (value: unknown): value is null => value === null;

export const wrappers = {
  union: <A extends object, B extends object>(a: A, b: B) => k.union(a, b),
  unionDefined: <A extends object, B extends object>(a: A, b: B) => k.unionDefined(a, b),
  unionNonNullish: <A extends object, B extends object>(a: A, b: B) => k.unionNonNullish(a, b),
  disjointUnion: <A extends object, B extends object>(a: A, b: B) => k.disjointUnion(a, b),
  unionView: <A extends object, B extends object>(a: A, b: B) => k.unionView(a, b),
  deepUnion: <A extends object, B extends object>(a: A, b: B) => k.deepUnion(a, b),
  intersection: <A extends object, B extends object>(a: A, b: B) => k.intersection(a, b),
  difference: <A extends object, B extends object>(a: A, b: B) => k.difference(a, b),
  symmetricDifference: <A extends object, B extends object>(a: A, b: B) =>
    k.symmetricDifference(a, b),
  unionAll: <A extends object, B extends object>(a: A, b: B) => k.unionAll([a, b]),
  unionWith: <A extends object, B extends object>(a: A, b: B) => k.unionWith(a, b, () => 1),
  intersectionWith: <A extends object, B extends object>(a: A, b: B) =>
    k.intersectionWith(a, b, () => 1),
  unionAllWith: <A extends object, B extends object>(a: A, b: B) => k.unionAllWith([a, b], () => 1),
  update: <A extends object, B extends object>(a: A, b: B) => k.update(a, b),
  patch: <A extends object, B extends object>(a: A, b: B) => k.patch(a, b),
  createDeepUnion: <A extends object, B extends object>(a: A, b: B) =>
    k.createDeepUnion({ clone: true })(a, b),
  createDeepPatch: <A extends object>(options: k.DeepPatchOptions<A>) =>
    k.createDeepPatch<A>(options),
  deepPatch: <A extends object>(a: A, b: k.DeepChanges<A>) => k.deepPatch(a, b),
  deepUpdate: <A extends object>(a: A, b: k.DeepChanges<A>) => k.deepUpdate(a, b),
  deepIntersection: <A extends object, B extends object>(a: A, b: B) => k.deepIntersection(a, b),
  deepDifference: <A extends { id: number }>(a: A) => k.deepDifference(a, { id: true }),
  changesBetween: <A extends object, B extends object>(a: A, b: B) => k.changesBetween(a, b),
  eachValue: <A extends Record<string, { id: 1 }>>(a: A) =>
    k.deepDifference(a, k.eachValue({ id: true })),
  intersectionWhere: <A extends object>(a: A) => k.intersectionWhere(a, isNull),
  differenceWhere: <A extends object>(a: A) => k.differenceWhere(a, isNull),
  differenceWhereTrue: <A extends object>(a: A) => k.differenceWhere(a, () => true),
  fromKeys: <Key extends string, Value>(keys: Key[], value: Value) => k.fromKeys(keys, value),
  omit: <Key extends 'a' | 'b'>(key: Key) => k.difference({ a: 1, b: 2 }, [key]),
  pick: <Key extends 'a' | 'b'>(keys: Key[]) => k.intersection({ a: 1, b: 2 }, keys),
  maps: <Key, Value>(a: Map<Key, Value>) =>
    [
      map.union(a, a),
      map.unionAll([a]),
      map.update(a, a),
      map.intersection(a, a),
      map.difference(a, a),
      map.symmetricDifference(a, a),
      map.fromKeys([...a.keys()], 1),
      map.unionWith(a, a, (x) => x),
      map.unionAllWith([a], (x) => x),
      map.intersectionWith(a, a, (x) => x),
      map.disjointUnion(a, a),
      new map.DuplicateKeyError([]),
    ] as const,
};

expectTypeOf(wrappers.union({ a: 1 }, { a: 'x' })).toEqualTypeOf<{ a: string }>();

declare const a: { a: { x: number } };
declare const b: { a?: { x: number } };

export const results = {
  createDeepPatch: k.createDeepPatch<typeof a>({}),
  union: k.union(a, b),
  unionDefined: k.unionDefined(a, b),
  unionNonNullish: k.unionNonNullish(a, b),
  disjointUnion: k.disjointUnion(a, b),
  unionView: k.unionView(a, b),
  deepUnion: k.deepUnion(a, b),
  intersection: k.intersection(a, b),
  difference: k.difference(a, b),
  symmetricDifference: k.symmetricDifference(a, b),
  unionAll: k.unionAll([a, b]),
  unionWith: k.unionWith(a, b, () => 1),
  intersectionWith: k.intersectionWith(a, b, () => 1),
  unionAllWith: k.unionAllWith([a, b], () => 1),
  update: k.update(a, b),
  patch: k.patch(a, b),
  deepPatch: k.deepPatch(a, b),
  deepUpdate: k.deepUpdate(a, b),
  deepIntersection: k.deepIntersection(b, { a: { x: true } }),
  deepDifference: k.deepDifference(b, { a: { x: true } }),
  intersectionWhere: k.intersectionWhere(b, isNull),
  differenceWhere: k.differenceWhere(b, isNull),
  changesBetween: k.changesBetween(a, b),
  fromKeys: k.fromKeys(['a'], a),
  createDeepUnion: k.createDeepUnion({ arrays: 'concat' }),
  byKey: k.byKey('id', { a: k.byKey('id') }),
  eachValue: k.eachValue({ a: k.eachValue({ x: true }) }),
  replace: k.replace(a),
  remove: k.remove(),
  ifPresent: k.ifPresent({ a: k.remove() }),
  DuplicateKeyError: new k.DuplicateKeyError([]),
  changes: {} as k.DeepChanges<typeof a & typeof b>,
};

const passOn =
  <Args extends unknown[], Result>(call: (...args: Args) => Result) =>
  (...args: Args) =>
    call(...args);
export const passedOn = passOn(k.unionAll);

export const withOptions = (options: k.DeepOptions) => k.createDeepUnion(options);
export const withAnyOptions = <Options extends k.DeepOptions>(
  merge: k.DeepUnionFunction<Options>,
) => merge(a, b);
export const ruled = k.createDeepUnion({ at: { a: k.byKey('id'), b: () => 1 }, remove: 'null' });
export const ruledResult = ruled({ a: [a] }, { a: [b] });

const given = <Type>(value?: Type) => value!;
type Loose = { a: Record<string, any>; b: object; c: { t: 1 } | { t: 2; d: { e: 1 } } };
export const changes = [
  given<k.DeepChanges<Loose>>(),
  given<k.DeepChangesWithMarkers<Loose>>(),
] as const;
export const genericChanges = <T>() =>
  [given<k.DeepChanges<T>>(), given<k.DeepChangesWithMarkers<T>>()] as const;

export const renamed = <T extends object>(row: T): k.Override<T, { id: string }> => ({
  ...row,
  id: 'x',
});
export const renamedAgain = <T extends object>(row: T) => renamed(renamed(row));
export const renamedOnce = renamed({ id: 1, name: 'Ethel' } as { id: 1 } | { name: string });

export function keysAfterUpdate() {
  interface Local {
    a: number;
    b: number;
  }
  const saved = k.update({ a: 1 }, given<Local>());
  return Object.keys(saved) as (keyof typeof saved)[];
}
