import { expectTypeOf } from 'expect-type';
import { changesBetween, createDeepUnion } from 'keywise';
import type { ChangesBetween } from 'keywise';

interface Card {
  readonly id: number;
  tags: string[];
  seen: Date;
  size: { w: number; h?: number };
  due?: number;
  votes: Record<string, number>;
}
declare const base: Card, mine: Card, theirs: Card;

expectTypeOf(changesBetween(base, theirs)).toEqualTypeOf<{
  id?: number;
  tags?: string[];
  seen?: Date;
  size?: { w?: number; h?: number | null };
  due?: number | null;
  votes?: { [key: string]: number | null };
}>();
export const merged: Card = createDeepUnion({ remove: 'null' })(mine, changesBetween(base, theirs));

expectTypeOf<ChangesBetween<{ a: 1; n: 1 | null }, { b: 2; n: 1 | null }>>().toEqualTypeOf<{
  a?: null;
  b?: 2;
  n?: 1 | null;
}>();
expectTypeOf<ChangesBetween<{ 404: 'a' }, { '404': 'b' }>[404]>().toEqualTypeOf<'b' | undefined>();

// A branch that may meet none may come whole.
expectTypeOf<ChangesBetween<{}, { r: { a: 1 } }>>().toEqualTypeOf<{ r?: { a: 1 } }>();
expectTypeOf<ChangesBetween<{ r?: { b: 1 } }, { r: { a: 1 } }>>().toEqualTypeOf<{
  r?: { a: 1 } | { a?: 1; b?: null };
}>();

// A type with methods may be a literal's, which is compared key by key.
interface Ui {
  open: boolean;
  close(): void;
}
declare class Clock {
  private hour;
  tick(): void;
}
expectTypeOf<ChangesBetween<{ ui: Ui; clock: Clock }, { ui: Ui; clock: Clock }>>().toEqualTypeOf<{
  ui?: Ui | { open?: boolean; close?: () => void };
  clock?: Clock;
}>();

interface Link {
  id: number;
  next?: Link;
}
expectTypeOf(changesBetween({} as Link, {} as Link).next?.next?.id).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(changesBetween({} as any, base)).toBeAny();
// @ts-expect-error an array is no operand
changesBetween([1], [2]);

// --- `null` is sent for a key that is gone, and for one that becomes `null`

type Change<Before, After> = Required<ChangesBetween<{ at: Before }, { at: After }>>['at'];
expectTypeOf<Change<1, 2 | undefined>>().toEqualTypeOf<2 | null>();
expectTypeOf<Change<undefined, 2 | undefined>>().toEqualTypeOf<2>();
expectTypeOf<Change<null, 2 | null>>().toEqualTypeOf<2>();
expectTypeOf<Change<1, null>>().toEqualTypeOf<null>();

// --- Anything may be a branch

expectTypeOf<Change<1, unknown>>().toBeUnknown();
export const fromAnything: Change<unknown, { a: 1 }>[] = [{ a: 1 }, { gone: null }];
expectTypeOf<ChangesBetween<{ a: 1 }, any>>().toBeAny();

// --- Absent operands, and keys of other kinds

expectTypeOf<ChangesBetween<{ a: 1 }, { a: 2 } | undefined>>().toEqualTypeOf<
  { a?: 2 } | { a?: null }
>();
expectTypeOf<ChangesBetween<{ 1: 1; 2: 1 }, { readonly 1: 2 }>>().toEqualTypeOf<{
  1?: 2;
  2?: null;
}>();
// Without strictNullChecks no key may be missing.
expectTypeOf<ChangesBetween<{ a: { b: 1 } }, Record<string, { b: 2 }>>[string]>().toExtend<
  { b?: 2 } | null | undefined
>();

export function ofGenerics<Before extends { a: 1 }, After extends { b: 1 }>(
  changes: ChangesBetween<Before, After>,
) {
  expectTypeOf([changes.a, changes.b]).toEqualTypeOf<unknown[]>();
  // @ts-expect-error it may be unchanged
  changes satisfies { a: unknown };
}
