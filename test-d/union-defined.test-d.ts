import { expectTypeOf } from 'expect-type';
import type { UnionDefined } from 'keywise';

expectTypeOf<UnionDefined<{ a: 1 }, { a?: 2; b: 2 | undefined }>>().toEqualTypeOf<{
  a: 1 | 2;
  b?: 2;
}>();

export function readsADefaultOfAGeneric<Left extends { a: string }>(
  merged: UnionDefined<Left, { a?: number }>,
) {
  expectTypeOf(merged.a).toEqualTypeOf<string | number>();
}
