import { expectTypeOf } from 'expect-type';
import { unionDefined } from 'keywise';
import type { UnionDefined, UnionDefinedAll } from 'keywise';

expectTypeOf<UnionDefined<{ a: 1 }, { a?: 2; b: 2 | undefined }>>().toEqualTypeOf<{
  a: 1 | 2;
  b?: 2;
}>();

export function readsADefaultOfAGeneric<Left extends { a: string }>(
  merged: UnionDefined<Left, { a?: number }>,
) {
  expectTypeOf(merged.a).toEqualTypeOf<string | number>();
}

// The function returns the type.
type Left = { a: 1; b: 1 };
type Right = { b?: 2; c: 2 };
declare const left: Left, right: Right;
expectTypeOf(unionDefined(left, right)).toEqualTypeOf<UnionDefinedAll<[Left, Right]>>();

// @ts-expect-error a key of `T` that holds `undefined` goes
export const ofARow = <T extends Left>(row: T): T => unionDefined(row);
