// Generic results that are built, passed on and merged again. Assignability is the point.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';
import { createElement } from 'react';
import type { ComponentType } from 'react';
import type { Row, Shape } from './support.js';

export function bySpread<A extends object, B extends object>(a: A, b: B) {
  ({ ...a, at: 1 }) satisfies k.Union<A, { at: number }>;
  ({ ...a, ...b }) satisfies k.Union<A, B>;
  ({ ...a, by: 1, at: 1 }) satisfies k.Union<k.Union<A, { by: number }>, { at: number }>;
  // @ts-expect-error a wrong value
  ({ ...a, at: 'x' }) satisfies k.Union<A, { at: number }>;
  // @ts-expect-error the right is missing
  a satisfies k.Union<A, { at: number }>;
  // @ts-expect-error the left is missing
  ({ at: 1 }) satisfies k.Union<A, { at: number }>;
  // @ts-expect-error a spread keeps an `undefined`
  ({ ...a, ...b }) satisfies k.UnionDefined<A, B>;
}

export function asProps<P extends object>(
  Part: ComponentType<k.Union<P, { at: 1 }>>,
  all: k.Union<P, { at: 1 }>,
  some: P,
) {
  createElement(Part, all);
  // @ts-expect-error `at` is missing
  createElement(Part, some);
}

export function byKey<A extends object, B extends Row, K extends keyof B, Text extends string>(
  both: k.Union<A, B>,
  key: K,
  text: Text,
) {
  both[key] satisfies k.Union<A, B>[K];
  // @ts-expect-error an optional key may hold the left's value
  both[key] satisfies B[K];
  // @ts-expect-error any string is no key
  void both[text];
  // @ts-expect-error nor is one that is omitted
  'id' satisfies keyof k.Difference<B, 'id'>;
}

export function byTag<T extends Shape>(shape: T) {
  const rest = k.difference(shape, ['id']);
  if (rest.kind === 'dot') expectTypeOf(rest.size).toEqualTypeOf<number>();
  // @ts-expect-error a dot has no text
  if (rest.kind === 'dot') void rest.text;
  const later = k.union(k.difference(k.union(shape, { at: 1 }), ['id']), { by: 1 });
  if (later.kind === 'text') expectTypeOf(later.text).toEqualTypeOf<string>();
}

const nameOf = <T extends Row>(row: T) => k.difference(row, ['id']).name;
expectTypeOf(nameOf({ id: 1, name: 'Ethel' as const })).toEqualTypeOf<'Ethel'>();

export class Pen {
  ink = 1;
  private cap() {}
  refill(changes: Partial<this>): Pen {
    k.update(this, changes).cap();
    return k.update(this, { ink: 2 });
  }
}

export const ofAList = <T extends Record<string, number>>(
  rows: T[],
): Partial<T> & Record<string, number> => k.unionAll(rows);

// --- Rest parameters

export function ofAnyNumber<T extends Row, List extends { at: number }[]>(row: T, ...all: List) {
  [
    k.union(...all),
    k.unionDefined(...all),
    k.unionNonNullish(...all),
    k.disjointUnion(...all),
    k.unionView(...all),
    k.unionAll(all),
    k.unionAllWith(all, (left) => left),
    k.deepUnion(...all),
    k.createDeepUnion({ arrays: 'concat' })(...all),
    k.update({}, ...all),
  ] satisfies object[];
  k.update(row, ...all) satisfies T;
  expectTypeOf(k.union(k.union(row, ...all), { by: 1 }).id).toEqualTypeOf<number>();
  expectTypeOf(k.deepUnion({ at: 1 }, ...all).at).toEqualTypeOf<number>();
  // @ts-expect-error the list may be empty
  k.union(...all).at satisfies number;
  // @ts-expect-error another operation
  k.unionDefined(...all) satisfies k.UnionNonNullishAll<List>;
  // @ts-expect-error the list may hold more
  ({}) satisfies k.UnionAll<List>;
}

type OfObject<Type extends object> = Type;
export type Layered<A extends object, List extends object[]> = OfObject<k.UnionAll<[A, ...List]>>;
