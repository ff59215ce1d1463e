import { expectTypeOf } from 'expect-type';
import { update } from 'keywise';
import type { Update, UpdateAll } from 'keywise';
import { expectNever, expectType } from 'tsd';
import type { Explicit, Row, sym } from './support.js';

// --- A union that keeps the target's readonly keys

expectType<{ readonly a: 1; b: 2; c: 2 }>({} as Update<{ readonly a: 1; b: 1 }, { b: 2; c: 2 }>);
expectType<{ a: 1; b: 2 }>({} as Update<{ a: 1 }, { readonly b: 2 }>);

// --- Optional keys: the target's value stays possible

expectType<{ a: 1 | 2 | Explicit; b?: 2 }>({} as Update<{ a: 1 }, { a?: 2; b?: 2 }>);
expectType<{ readonly a: 2 }>({} as Update<{ readonly a?: 1 }, { a: 2 }>);

// --- Pairs: those of a tuple are sure, and those of a list or a Map are not

expectType<{ a: 1; b: 2 }>({} as Update<{ a: 1 }, [['b', 2]]>);
expectType<{ a: 1; b?: 2 }>({} as Update<{ a: 1 }, Map<'b', 2>>);
expectType<{ a: 1 | 2 }>({} as Update<{ a: 1 }, Map<'a', 2>>);
expectType<{ a: 1 | 2; b?: 2 }>({} as Update<{ a: 1 }, ['a' | 'b', 2][]>);
expectType<{ a: 1 }>({} as Update<{ a: 1 }, []>);

// --- Unions: each member keeps its own modifiers

expectType<{ readonly t: 'a'; c: 1 } | { t: 'b'; c: 1 }>(
  {} as Update<{ readonly t: 'a' } | { t: 'b' }, { c: 1 }>,
);

// --- Index signatures

expectType<{ [key: string]: 1 | 2; a: 2 }>({} as Update<Record<string, 1>, { a: 2 }>);
expectType<{ [key: string]: 1 | 2; a: 1 | 2 }>({} as Update<{ a: 1 }, Record<string, 2>>);

// --- Number and symbol keys: `1` is `'1'`

expectTypeOf<Update<{ 1: 1 }, { '1': 2 }>[1]>().toEqualTypeOf<2>();
expectType<{ readonly [sym]: 1; a: 2 }>({} as Update<{ readonly [sym]: 1 }, { a: 2 }>);

// --- Absent sources: nothing is written

expectType<{ a: 1 | 2; b?: 2 }>({} as Update<{ a: 1 }, { a: 2; b: 2 } | undefined>);

// --- any, never and unknown

expectType<any>({} as Update<any, { a: 1 }>);
expectType<any>({} as Update<{ a: 1 }, any>);
expectNever({} as Update<{ a: 1 }, never>);
expectType<{ a: 1 }>({} as Update<{ a: 1 }, unknown>);

// --- Type parameters: the result is still the target

export const assign = <T extends object>(target: T, source: Partial<T>): T =>
  update(target, source);
export const stamp = <T extends Row>(target: T): T & { at: number } => update(target, { at: 1 });

export function ofGenericValues<T>(
  query: { data: T; pages: T[] },
  data: T,
  some: Partial<typeof query>,
) {
  update(query, { data, pages: [data], more: 1 }, some, [['data', data]]);
  // @ts-expect-error no `T`
  update(query, { data: 5 });
  // @ts-expect-error no list
  update(query, { pages: data });
  // @ts-expect-error in a pair
  update(query, [['data', 5]]);
  // @ts-expect-error in a Map
  update(query, new Map([['data', 5] as const]));
}

// --- The function returns the type

declare const row: Row, source: { name: string; at: number }, pairs: Map<'seen', true>;
expectType<Update<Row, typeof source>>(update(row, source));
expectType<UpdateAll<[Row, typeof source, typeof pairs]>>(update(row, source, pairs));
// @ts-expect-error the caller still holds the target under its old type
update(row, { name: 1 });
// @ts-expect-error the key is readonly
update(row, { id: 1 });

// --- Targets: an iterable instance, but no collection

declare const bag: { label: string; [Symbol.iterator](): Iterator<number> };
expectTypeOf(update(bag, { label: 'x' }).label).toEqualTypeOf<string>();
update({} as typeof bag & { size: number }, { label: 'x' });
update({} as typeof bag & { has(): boolean }, { label: 'x' });
// @ts-expect-error a built-in is no target, iterable or not
update({} as typeof bag & { [Symbol.toStringTag]: 'x' }, {});
// @ts-expect-error nor is text
update('text', {});
// @ts-expect-error an array is no target
update([1] as readonly number[], {});
// @ts-expect-error nor is a map
update(new Map() as ReadonlyMap<1, 1>, {});
// @ts-expect-error nor a set
update(new Set() as ReadonlySet<1>, {});
// @ts-expect-error nor headers
update(new Headers(), [['accept', 'x']]);
// @ts-expect-error nor a form's data
update(new FormData(), { name: 'x' });

// --- A function takes keys, and can still be called

declare const Menu: ((props: { open: boolean }) => string) & { title: string };
const menu = update(Menu, { Item: Math.random, title: 'x' });
expectTypeOf([menu({ open: true }), menu.title]).toEqualTypeOf<string[]>();
expectTypeOf(menu.Item).toEqualTypeOf<() => number>();
expectTypeOf(new (update(Date, { unit: 1 }))()).toEqualTypeOf<Date>();
expectTypeOf(update((n: number) => n, { a: 1 }, { b: 'x' }).b).toEqualTypeOf<string>();
// @ts-expect-error its keys keep their types
update(Menu, { title: 1 });
// @ts-expect-error a promise is no target
update(Promise.resolve(), { stop: 1 });

// --- The result is the target, with its private members

declare class Account {
  private balance: number;
  name: string;
}
declare const account: Account;
update(update(account, { name: 'Ethel' }), { seen: true }) satisfies Account & { seen: boolean };

// --- A `Partial` of an iterable instance is no list

declare const style: CSSStyleDeclaration, css: Partial<CSSStyleDeclaration>;
update(style, css);
// @ts-expect-error a whole one is
update(style, style);
// @ts-expect-error its values are still checked
update({ color: 1 }, css);
// @ts-expect-error also under a number
update({ 0: 1 }, {} as { 0: string; [Symbol.iterator]?: () => Iterator<1> });
// @ts-expect-error and under any other signature
update({ a: 1 }, {} as { [key: string]: string; [Symbol.iterator]?: () => Iterator<1> });
// @ts-expect-error a `Partial` of an array is an array
update({}, [] as Partial<string[]>);

export function fromPairs<T>(state: { data: T }, good: Map<'data', T>, bad: Map<'data', 5>) {
  update(state, good);
  // @ts-expect-error no `T`
  update(state, bad);
}

// --- A generic result: its keys can be read

export function ofGenerics<T extends Row, More extends { name: 'x' }>(
  done: Update<T, { name: 'x' }>,
  filled: Update<Row, More>,
) {
  expectType<'x'>(done.name);
  expectType<'x'>(filled.name);
}

expectType<(() => 1) & { a: 1 }>({} as Update<() => 1, { a: 1 }>);
