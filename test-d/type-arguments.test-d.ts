// The types where `Omit` and `Pick` are used.
import { expectTypeOf } from 'expect-type';
import { difference, intersection, update } from 'keywise';
import type * as k from 'keywise';

// Every type takes any type argument.
export type Unconstrained<A, B, K extends keyof A> = [
  k.Union<A, B>,
  k.UnionDefined<A, B>,
  k.UnionNonNullish<A, B>,
  k.UnionWith<A, B, 1>,
  k.DisjointUnion<A, B>,
  k.DeepUnion<A, B>,
  k.Difference<A, B | K>,
  k.Intersection<A, B | K>,
  k.IntersectionWith<A, B, 1>,
  k.SymmetricDifference<A, B>,
  k.DifferenceWhere<A, B>,
  k.IntersectionWhere<A, B>,
  k.DeepDifference<A, B>,
  k.DeepIntersection<A, B>,
  k.DeepChanges<A>,
  k.ChangesBetween<A, B>,
  k.Conflict<A, B, 'key'>,
  k.Update<A, B>,
  k.FromKeys<A, B>,
  k.UnionAll<A>,
  k.UnionAllWith<A, 1>,
  k.UnionDefinedAll<A>,
  k.UnionNonNullishAll<A>,
  k.DisjointUnionAll<A>,
  k.DeepUnionAll<A>,
  k.UnionView<A>,
  k.UpdateAll<A>,
];

type Less<T, K extends keyof T> = k.Difference<T, K>;
type Only<T, K extends keyof T> = k.Intersection<T, K>;
expectTypeOf<Less<{ a: 1; b?: 2 }, 'a'>>().toEqualTypeOf<{ b?: 2 }>();
expectTypeOf<Only<{ a: 1; b?: 2 }, 'b'>>().toEqualTypeOf<{ b?: 2 }>();
expectTypeOf<Less<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Only<{ a: 1 }, never>>().toEqualTypeOf<{}>();

// An object of any kind is taken by its keys. `unknown` and a primitive have none.
expectTypeOf<k.Intersection<Promise<1> & { stop: 1 }, 'stop'>>().toEqualTypeOf<{ stop: 1 }>();
expectTypeOf<k.Intersection<string[], 'length'>>().toEqualTypeOf<{ length: number }>();
expectTypeOf<k.Intersection<[1, 2], ['0']>>().toEqualTypeOf<{ 0: 1 }>();
expectTypeOf<k.Difference<(() => 1) & { a: 1; b: 1 }, 'a'>>().toEqualTypeOf<{ b: 1 }>();
expectTypeOf<keyof k.Difference<Date, 'getTime'>>().toEqualTypeOf<Exclude<keyof Date, 'getTime'>>();
expectTypeOf<k.Union<string[], { length: 1 }>['length' | 0]>().toEqualTypeOf<1 | string>();
expectTypeOf<k.DeepUnion<{ a: 1 }, Map<1, 1>>['a' | 'size']>().toEqualTypeOf<number>();
expectTypeOf<k.Union<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.Union<{ a: 1 }, unknown>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.DeepUnion<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.Union<string | number | true | symbol, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<k.Difference<unknown, 'a'>>().toEqualTypeOf<{}>();
expectTypeOf<k.Difference<string, 'length'>>().toEqualTypeOf<{}>();

interface Row {
  id: number;
  name: string;
}

export function ofARow<T extends Row, K extends keyof T>(row: T, key: K, keys: K[]) {
  const { id, ...rest } = row;
  const written: k.Difference<T, 'id'>[] = [row, rest];
  const byKey: [k.Difference<T, K>, k.Intersection<T, K>] = [row, row];
  const asOmit: [Omit<T, 'id'>, Omit<T, K>, Pick<T, K>] = [written[0]!, ...byKey];
  const calls: [Omit<T, K>, Omit<T, K>] = [difference(row, [key]), difference(row, keys)];
  const kept = {} as keyof k.Difference<T, 'id'>;
  const read = [id, byKey[1][key], row[kept]];
  written[0]!.name satisfies string;
  (({}) as k.Intersection<T, 'name'>).name satisfies string;

  // @ts-expect-error the name is needed
  const tooLittle: k.Difference<T, 'id'> = {} as Omit<T, 'id' | 'name'>;
  // @ts-expect-error `T` may have more keys than its constraint
  const constraint: k.Difference<T, 'id'> = { name: 'x' };
  // @ts-expect-error the key is gone
  const whole: T = written[0]!;
  // @ts-expect-error `K` may be several keys, of which the list holds one
  const some: Pick<T, K> = intersection(row, [key]);
  // @ts-expect-error so the others stay
  const others: k.Difference<T, [K]> = {} as Omit<T, K>;
  return [asOmit, calls, read, tooLittle, constraint, whole, some, others].length;
}

export const ofCounts = <T extends Record<string, number>, K extends keyof T>(
  picked: k.Intersection<T, K>,
  key: K,
): number => picked[key];

// @ts-expect-error a generic object on the right may drop any key
export const byAnObject = <T extends Row, U extends object>(rest: k.Difference<T, U>): Row => rest;

// A constraint that is a union still narrows, as it does not through `Omit`.
type Shape = { id: 1; kind: 'dot'; size: number } | { id: 2; kind: 'text'; text: string };
export const ofAUnion = <T extends Shape>(
  shape: k.Difference<T, 'id'>,
): { kind: 'dot'; size: number } | { kind: 'text'; text: string } => shape;

type Extra<T> = T extends string ? { text: T } : { size: number };
export const besideAConditional = <T>(row: k.Difference<Row & Extra<T>, 'id'>): string => row.name;

export interface Boxed<T> extends k.Difference<{ id: number; value: T }, 'id'> {
  label: string;
}
expectTypeOf<Boxed<1>>().toEqualTypeOf<{ value: 1; label: string }>();

export const assign = <T extends object>(target: T, source: Partial<T>): T =>
  update(target, source);
export const stamp = <T extends Row>(target: T): T & { at: number } => update(target, { at: 1 });
