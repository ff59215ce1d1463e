import { expectTypeOf } from 'expect-type';
import { differenceWhere, intersectionWhere } from 'keywise';
import type { DifferenceWhere, IntersectionWhere } from 'keywise';
import type { CSSProperties } from 'react';

interface Row {
  readonly a: string | null;
  b: number;
  c: null;
}
declare const row: Row;
declare function isString(value: unknown): value is string;
declare function isDefined<Value>(value: Value | null | undefined): value is Value;

expectTypeOf(differenceWhere(row, (value): value is null => value === null)).toEqualTypeOf<{
  a?: string;
  b: number;
}>();
expectTypeOf(intersectionWhere(row, (value): value is null => value === null)).toEqualTypeOf<{
  a?: null;
  c: null;
}>();
// Only strictNullChecks tells what is defined.
expectTypeOf(intersectionWhere(row, isDefined)).toEqualTypeOf<{ a?: string; b: number }>();
expectTypeOf(intersectionWhere({ a: 'x' as const, b: [1] }, isString)).toEqualTypeOf<{ a: 'x' }>();

expectTypeOf(intersectionWhere({} as { a?: string }, isString)).toEqualTypeOf<{ a?: string }>();

const some = intersectionWhere(row, (value, key) => {
  expectTypeOf(value).toEqualTypeOf<string | number | null>();
  expectTypeOf(key).toEqualTypeOf<'a' | 'b' | 'c'>();
  return key < 'c';
});
expectTypeOf(some).toEqualTypeOf<{ a?: string | null; b?: number; c?: null }>();
export const ofAGeneric = <T extends Row>(all: T): number | undefined =>
  differenceWhere(all, (_, key) => key === 'a').b;
// @ts-expect-error the test cannot take every value
differenceWhere(row, (value: number) => value > 0);

expectTypeOf<DifferenceWhere<{ a: string; b: unknown }, ''>>().toEqualTypeOf<{
  a?: string;
  b?: unknown;
}>();
expectTypeOf<IntersectionWhere<{ a: string; b: unknown; c: 1 }, ''>>().toEqualTypeOf<{
  a?: '';
  b?: '';
}>();
expectTypeOf<IntersectionWhere<Record<string, 1 | 'x'>, string>>().toEqualTypeOf<{
  [key: string]: 'x';
}>();
expectTypeOf<IntersectionWhere<any, string>>().toBeAny();

interface Link {
  id: number;
  next: Link | null;
}
expectTypeOf<DifferenceWhere<Link, null>>().toEqualTypeOf<{ id: number; next?: Link }>();
export const style: CSSProperties = differenceWhere(
  {} as CSSProperties,
  (value): value is undefined => value === undefined,
);

// --- Functions, arrays, dates and collections are told from each other and from other objects

interface Data {
  tags: string[];
  at: Date;
  seen: Set<1>;
  hits: Map<1, 1>;
  size: { w: 1 };
}
type Model = Data & { save(): void };
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- what people write
expectTypeOf<DifferenceWhere<Model, Function>>().toEqualTypeOf<Data>();
expectTypeOf<IntersectionWhere<Model, Date>>().toEqualTypeOf<{ at: Date }>();
expectTypeOf<keyof IntersectionWhere<Model, unknown[]>>().toEqualTypeOf<'tags'>();
expectTypeOf<keyof IntersectionWhere<Model, Set<unknown>>>().toEqualTypeOf<'seen'>();
expectTypeOf<keyof IntersectionWhere<Model, Map<unknown, unknown>>>().toEqualTypeOf<'hits'>();
expectTypeOf<IntersectionWhere<Model, { h: 1 }>>().toEqualTypeOf<{ size?: { w: 1 } & { h: 1 } }>();
expectTypeOf<keyof IntersectionWhere<{ a: (1 | 2)[] }, ArrayLike<1>>>().toEqualTypeOf<'a'>();
expectTypeOf<keyof IntersectionWhere<{ a: ArrayLike<1> }, (1 | 2)[]>>().toEqualTypeOf<'a'>();
expectTypeOf<DifferenceWhere<{ k: unknown }, never>>().toEqualTypeOf<{ k: unknown }>();
expectTypeOf<DifferenceWhere<{ at: Date }, Record<string, unknown>>>().toEqualTypeOf<{
  at?: Date;
}>();

// --- Without a guard that names a type, and on operands that may be absent

expectTypeOf<DifferenceWhere<{ a: 1; b: 'x' } | false, string>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<DifferenceWhere<{ a?: 1; b: 1 | 2 }, 2>>().toEqualTypeOf<{ a?: 1; b?: 1 }>();
expectTypeOf<IntersectionWhere<{ a: 1; b: unknown }, never>>().toEqualTypeOf<{}>();
expectTypeOf<IntersectionWhere<{ at: Date }, Record<string, unknown>>>().toEqualTypeOf<{
  at?: Date & Record<string, unknown>;
}>();
expectTypeOf<IntersectionWhere<{ a: string; b: { length: number } }, 1[]>>().toEqualTypeOf<{
  b?: 1[];
}>();
expectTypeOf<
  keyof IntersectionWhere<{ a: readonly 1[]; b: { x: 1 } }, readonly 2[]>
>().toEqualTypeOf<'a'>();
expectTypeOf<
  keyof IntersectionWhere<{ a: Set<1>; b: Map<1, 1>; c: Date; d(): 1 }, { x: 1 }>
>().toBeNever();
expectTypeOf<
  keyof IntersectionWhere<{ a: Set<1>; b: Map<1, 1> }, Set<2> | Map<2, 2>>
>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<keyof IntersectionWhere<{ a: string }, string & { brand: 1 }>>().toEqualTypeOf<'a'>();

// A guard may take more than the object's values, but not less.
declare function isShort(value: string | null | 1n): value is 'a' | 1n;
expectTypeOf(intersectionWhere({ a: 'a' as const }, isShort)).toEqualTypeOf<{ a: 'a' }>();
// @ts-expect-error it cannot take the number
intersectionWhere(row, isShort);
expectTypeOf<DifferenceWhere<Readonly<Row>, never>>().toEqualTypeOf<{
  a: string | null;
  b: number;
  c: null;
}>();
