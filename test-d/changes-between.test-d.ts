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
