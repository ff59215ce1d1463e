// Generic shapes that every flat function must take. Each function's own file has the rest.
import { expectTypeOf } from 'expect-type';
import { difference, patch, union, unionDefined, update } from 'keywise';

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
