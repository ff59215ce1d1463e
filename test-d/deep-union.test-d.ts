import { expectTypeOf } from 'expect-type';
import { deepUnion } from 'keywise';
import type { DeepUnion, DeepUnionAll } from 'keywise';

expectTypeOf<DeepUnion<{ r?: { a: 1 } }, { r: { b: 2 } }>>().toEqualTypeOf<{
  r: { a?: 1; b: 2 };
}>();
expectTypeOf<DeepUnion<{ r: { a: 1 } }, { r?: { a?: 2 } }>>().toEqualTypeOf<{ r: { a: 1 | 2 } }>();
expectTypeOf<DeepUnion<{ a: 1 }, { a: null }, { skip: 'nullish' }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<DeepUnion<{ a: Date }, { a: { b: 1 } }>>().toEqualTypeOf<{ a: { b: 1 } }>();
expectTypeOf<DeepUnion<object, object>>().toEqualTypeOf<{}>();
expectTypeOf<DeepUnion<{ 0: 1; a: 1 }, { a: 2 }>>().toEqualTypeOf<{ 0: 1; a: 2 }>();

export function readsKnownKeys<Left extends { a: { x: 1 }; c: 1 }>(
  wider: DeepUnion<Left, { a: { y: 2 }; b: 2 }>,
  narrower: DeepUnion<Left, { c: 2 }>,
) {
  expectTypeOf(wider.a).toEqualTypeOf<{ x: 1; y: 2 }>();
  expectTypeOf(wider.b).toEqualTypeOf<2>();
  expectTypeOf(narrower.a).toEqualTypeOf<{ x: 1 }>();
}

// `unknown` may be a branch, whose values stay where the right has none.
expectTypeOf<DeepUnion<{ a: unknown }, { a: { n?: number; m: 1; r: { s?: 1 } } }>>().toEqualTypeOf<{
  a: { n?: unknown; m: 1; r: { s?: unknown } };
}>();

// A literal that is iterable is a leaf.
type Bag = { b: 2; [Symbol.iterator](): Iterator<1> };
expectTypeOf<DeepUnion<{ r: { a: 1 } }, { r: Bag }>>().toEqualTypeOf<{ r: Bag }>();

// Types that are no operands.
expectTypeOf<DeepUnion<{ a: 1 }, Map<1, 1>>['a' | 'size']>().toEqualTypeOf<number>();
expectTypeOf<DeepUnion<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();

// The function returns the type.
declare const left: { r?: { a: 1 } }, right: { r: { b: 2 } };
expectTypeOf(deepUnion(left, right, left)).toEqualTypeOf<
  DeepUnionAll<[typeof left, typeof right, typeof left]>
>();

// --- A value that is a type parameter is merged once it is known

const mergedUnder = <V>(value: V) => deepUnion({ a: { x: 1 }, b: 1 }, { a: value }).a;
expectTypeOf(mergedUnder({ y: 2 })).toEqualTypeOf<{ x: number; y: number }>();
expectTypeOf(mergedUnder({} as { y: 2 } | undefined)).toEqualTypeOf<{ x: number; y?: 2 }>();

expectTypeOf<DeepUnionAll<[]>>().toEqualTypeOf<{}>();

// --- An operand that is a type parameter: assignability is the point

export function ofGenerics<T extends { a: { x: 1 }; c: 1 }, Counts extends Record<string, number>>(
  row: T,
  some: Partial<T>,
  counts: Counts,
) {
  expectTypeOf(deepUnion(row, { c: 'x' }).c).toEqualTypeOf<string>();
  expectTypeOf(deepUnion({ c: 'x' }, row).c).toEqualTypeOf<1>();
  void deepUnion(some, some).c;
  deepUnion(counts, counts) satisfies Record<string, unknown>;
}
