// What `update` lets a source write. Assignability is the point.
import { expectTypeOf } from 'expect-type';
import { union, unionDefined, update } from 'keywise';

declare const size: { w: number; h: number }, flag: boolean, id: string, anything: any;

// --- A value must fit every entry that its key can reach

declare const counts: Record<`n${string}`, number>;
update(counts, { n1: 1, other: 'x' }, {} as Record<`t${string}`, string>);
// @ts-expect-error a name under the index signature
update(counts, { n1: 'x' });
// @ts-expect-error an index signature that overlaps it
update(counts, {} as Record<`${string}s`, string>);
// @ts-expect-error a wider value
update({} as { mode: 'on' }, { mode: id });
// @ts-expect-error one of two sources
update(size, {} as { w: 1 } | { w: 1; h: 'x' });
// @ts-expect-error a source that is no `Partial` of the target may assign the key
update({} as { readonly id: 1 }, {} as { id?: 1 });

// Either of two sources may be right.
update(size, {} as { w: 1 } | { h: 1; other: 'x' });
// @ts-expect-error a dictionary may hold any key
update(counts, {} as Record<string, string>);

// --- `any` is not checked

expectTypeOf(update(anything, { w: 'x' }, [['h', 1]])).toBeAny();
expectTypeOf(update({} as { readonly id: 1 }, anything)).toBeAny();

// --- Pairs

update(size, [['w', 1]] as const, []);
// Each place is checked by itself.
update({ w: 1, name: 'x' }, [
  ['w', 1],
  ['name', 'y'],
] as const);
// @ts-expect-error a wrong value
update(size, [['w', 'x']] as const);

// --- Type parameters among the values

export function ofGenericValues<T extends { id: string }>(
  state: { data: T; rows: readonly T[]; byId: Record<string, T> },
  data: T,
  copy: { [Key in keyof T as Key]: T[Key] },
) {
  update(state, flag && { data }, [['data', data]] as const, new Map([['rows', [data]] as const]));
  update(state, { rows: [union(data, data)] }, { data: copy });
  update(state.byId, {} as Partial<typeof state.byId>);
  // @ts-expect-error a promise is no source
  update(state, {} as Promise<1> & { data: T });
  // @ts-expect-error no `T`
  update(state, [['data', 5]] as const);
}

export function withOtherValues<T extends object>(state: { data: T }, flags: Record<keyof T, 1>) {
  // @ts-expect-error it has the keys of a `T`, but not its values
  update(state, { data: unionDefined(flags, {} as Partial<T>) });
}

export function withGenericPairs<T, Key extends 'data' | 'count'>(
  state: { data: T; count: number },
  key: Key,
) {
  update(state, [[key, state[key]]]);
  const [toData, toCount] = [['data', 1] as const, ['count', state.data] as const];
  // @ts-expect-error each value fits only the other key
  update(state, [toData, toCount] as const);
}

// --- Each branch of a condition writes its own keys

update({} as { mode: 'on' | 'off'; n: 1 }, flag ? { mode: 'on' } : { n: 1 });

// --- The target gives a callback its parameters, and a method its `this`

update({} as { format: (n: number) => string }, { format: (n) => n.toFixed() });
// The method's `this` needs strictNullChecks.
update({} as { at: { n: number; read(): number } }, {
  at: {
    n: 1,
    read() {
      return this.n;
    },
  },
});
