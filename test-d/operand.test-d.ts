import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';
import * as map from 'keywise/map';

declare const note: string;
declare const count: number;
declare const big: bigint;
const lamp = { watts: 40 };

// `Operand` is what the functions take.
expectTypeOf<typeof lamp | undefined | false>().toExtend<k.Operand>();
expectTypeOf<string[]>().not.toExtend<k.Operand>();

// Every falsy value is an empty operand.
expectTypeOf(k.union(lamp, note && { note }, count && { count }, big && { big })).toEqualTypeOf<{
  watts: number;
  note?: string;
  count?: number;
  big?: bigint;
}>();
expectTypeOf(k.union(lamp, note && { length: 1 })).toEqualTypeOf<{
  watts: number;
  length?: number;
}>();
expectTypeOf(k.deepUnion(lamp, count && { toFixed: 1 })).toEqualTypeOf<{
  watts: number;
  toFixed?: number;
}>();
expectTypeOf(k.update(lamp, note && { note })).toEqualTypeOf<{ watts: number; note?: string }>();
expectTypeOf(k.patch(lamp, count && { watts: count })).toEqualTypeOf<{ watts: number }>();
expectTypeOf(k.difference({ 0: 1, a: 1 }, count && (['a'] as const))).toEqualTypeOf<{
  0: number;
  a?: number;
}>();
expectTypeOf(k.intersection({ 0: 1, a: 1 }, count && { a: 'x' })).toEqualTypeOf<{ a?: string }>();
expectTypeOf(map.union(new Map([[1, 2]]), note && new Map([[1, note]]))).toEqualTypeOf<
  Map<number, number | string>
>();
// @ts-expect-error other strings are not
k.union(lamp, note);
// @ts-expect-error nor are other numbers
k.union(lamp, count);

// To the types alone a lone `0` is a key,
// @ts-expect-error so the functions take it only where it names none
k.intersection({ 0: 1 }, 0);

// The compiler puts off a call that returns a generic function, and the literal around it.
declare function always<Value>(value: Value): () => Value;
type Reader = { watts: number; read: () => number };

expectTypeOf(k.union(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.unionDefined(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.unionNonNullish(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.disjointUnion(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.unionView(lamp, { read: always(1) })).toEqualTypeOf<Readonly<Reader>>();
expectTypeOf(k.unionAll([lamp, { read: always(1) }])).toEqualTypeOf<Reader>();
expectTypeOf(k.unionAllWith([lamp, { read: always(1) }], () => 0)).toEqualTypeOf<Reader>();
expectTypeOf(k.unionWith(lamp, { read: always(1) }, () => 0)).toEqualTypeOf<Reader>();
expectTypeOf(k.deepUnion(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.symmetricDifference(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.update(lamp, { read: always(1) })).toEqualTypeOf<Reader>();
expectTypeOf(k.update({ read: always(1) }, lamp)).toEqualTypeOf<Reader>();
expectTypeOf(k.difference({ watts: 1, read: always(1), old: 1 }, ['old'])).toEqualTypeOf<Reader>();
expectTypeOf(
  k.intersection({ watts: 1, read: 1 }, { watts: 1, read: always(1) }),
).toEqualTypeOf<Reader>();
expectTypeOf(k.patch({ watts: 1, read: always(1) }, { read: always(2) })).toEqualTypeOf<Reader>();
expectTypeOf(
  k.deepPatch({ watts: 1, read: always(1) }, { read: always(2) }),
).toEqualTypeOf<Reader>();
expectTypeOf(
  k.deepDifference({ watts: 1, read: always(1), old: 1 }, { old: true }),
).toEqualTypeOf<Reader>();

// So it does where a type is expected.
export const reader: { watts: number | null } = k.union(lamp, { watts: null, read: always(1) });
