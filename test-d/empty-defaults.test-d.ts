// An empty literal vanishes into the other side's type, if it fits that.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';

interface Full {
  tags: string[];
  style: { top?: number };
  hits: Record<string, number>;
}
declare const some: Partial<Full>, full: Full, flag: boolean, none: never[];

// Without `strictNullChecks` the literal is an `any[]`.
k.unionDefined({ tags: [] }, some).tags.push('x');

// Without `strictNullChecks` a `{}` may be undefined.
expectTypeOf(k.unionDefined({ tags: none, style: {}, hits: {} }, some)).toEqualTypeOf<Full>();
// Without `strictNullChecks` a `{}` may be undefined.
expectTypeOf(k.unionNonNullish({ tags: none, style: {}, hits: {} }, some)).toEqualTypeOf<Full>();
expectTypeOf(k.union(full, flag && { tags: none, style: {} })).toEqualTypeOf<Full>();
expectTypeOf(k.union({ tags: none }, some).tags!).toEqualTypeOf<string[]>();
expectTypeOf(k.unionWith({ tags: none }, flag && full, (_, right) => right).tags).toEqualTypeOf<
  string[]
>();
expectTypeOf(k.unionDefined({ tags: none, 1: 1 }, some).tags).toEqualTypeOf<string[]>();

expectTypeOf(k.deepUnion({ tags: none, style: {}, hits: {} }, some).tags).toEqualTypeOf<string[]>();
const nested = k.deepUnion({ at: { tags: none, style: {}, other: 1 } }, { at: some }).at;
expectTypeOf(nested.tags).toEqualTypeOf<string[]>();
expectTypeOf(nested.style.top).toEqualTypeOf<number | undefined>();
expectTypeOf(k.createDeepUnion({ arrays: 'concat' })({ tags: none }, some).tags).toEqualTypeOf<
  string[]
>();

export function ofItems<Item>(props: { items?: Item[] }, item: Item) {
  k.unionDefined({ items: none }, props).items.push(item);
  k.deepUnion({ items: none }, props).items.push(item);
}

// --- What does not fit, or is not empty, stays

expectTypeOf(k.unionDefined({ at: none }, {} as { at?: [1] }).at).toEqualTypeOf<never[] | [1]>();
expectTypeOf(k.unionDefined({ at: [1] }, {} as { at?: string[] }).at).toEqualTypeOf<
  number[] | string[]
>();
// @ts-expect-error the default has no `top`
void k.unionDefined({ style: {} }, {} as { style?: { top: number } }).style.top;
// @ts-expect-error any object may hold another `top`
void k.unionDefined({ style: {} as object }, some).style.top;

export function ofParameter<Item>(left: { at: Item }, right: { at?: 1 }) {
  const { at } = k.union(left, right);
  // @ts-expect-error it may be the left's value
  at satisfies 1 | undefined;
}
