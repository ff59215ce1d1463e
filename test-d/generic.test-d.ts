import { expectTypeOf } from 'expect-type';
import { difference, intersection, patch, union, unionDefined, update } from 'keywise';
import type { Operand } from 'keywise';

export function inTermsOfTheRow<T extends { id: number; name: string }>(row: T, other: Partial<T>) {
  const copy: T = union(row);
  const stamped: Omit<T, 'at'> & { at: number } = union(row, { at: 1 });
  const dropped: Omit<T, 'id'> = difference(row, ['id']);
  const picked: Pick<T, 'id' | 'name'> = intersection(row, ['id', 'name']);
  const some: Partial<T> = union(other);
  expectTypeOf(union(row, { at: 1 }).id).toEqualTypeOf<number>();
  union(other, { at: 1 }).at satisfies number;

  // @ts-expect-error `T` may hold another `at`
  const same: T = union(row, { at: 1 });
  // @ts-expect-error so it is no intersection either
  const both: T & { at: number } = union(row, { at: 1 });
  // @ts-expect-error the key is gone
  const whole: T = difference(row, ['id']);
  // @ts-expect-error the list may be empty
  const unsure: Pick<T, 'id'> = intersection(row, [] as 'id'[]);
  // @ts-expect-error `id` changes too
  const changed: Omit<T, 'at'> = union(row, { at: 1, id: 'x' });
  // @ts-expect-error a key of `T` that holds `undefined` goes
  const defined: T = unionDefined(row);
  return [copy, stamped, dropped, picked, some, same, both, whole, unsure, changed, defined].length;
}

export const ofAnyRecord = <T extends Record<string, unknown>>(
  row: T,
): Omit<T, 'at'> & { at: number } => union(row, { at: 1 });
export const ofAnyObject = <T extends object>(row: T): T => union(row);
export const ofCounts = <T extends Record<string, number>>(row: T): Record<string, number> =>
  // @ts-expect-error `at` is no number
  union(row, { at: 'x' });
// @ts-expect-error the result is an object, and `T` may be `undefined`
export const ofAnyOperand = <T extends Operand>(row: T): T => union(row);
export const ofTwoRecords = <T extends Record<string, number>, Key extends string>(
  row: T,
  more: Record<Key, number>,
): Record<string, number> => union(row, more);

type Extra<Key> = Key extends string ? { name: Key } : { index: number };

export function besideAConditionalType<Key>(lamp: { watts: number } & Extra<Key>) {
  expectTypeOf(union(lamp, { lit: 1 }).watts).toEqualTypeOf<number>();
  expectTypeOf(union(lamp).watts).toEqualTypeOf<number>();
  expectTypeOf(unionDefined(lamp, { lit: 1 }).watts).toEqualTypeOf<number>();
  expectTypeOf(difference(lamp, { lit: 1 }).watts).toEqualTypeOf<number>();
  expectTypeOf(update({ lit: 1 }, lamp).watts).toEqualTypeOf<number>();
  expectTypeOf(patch(lamp, lamp).watts).toEqualTypeOf<number>();
}

interface State<Data> {
  data: Data;
  spare?: Data;
  busy: boolean;
}

export const ofGenericValues = <Data>(state: State<Data>, data: Data): State<Data> =>
  state.busy ? union(state, { busy: false }) : union(difference(state, ['spare']), { data });
