import { expectTypeOf } from 'expect-type';
import { update } from 'keywise';
import type { Update } from 'keywise';

expectTypeOf<Update<{ readonly a: 1; b: 1 }, { b: 2; c: 2 }>>().toEqualTypeOf<{
  readonly a: 1;
  b: 2;
  c: 2;
}>();
expectTypeOf<Update<{ a: 1 }, [['b', 2]]>>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<Update<{ a: 1 }, Map<'b', 2>>>().toEqualTypeOf<{ a: 1; b?: 2 }>();
expectTypeOf<Update<{ a: 1 }, Map<'a', 2>>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<Update<{ a: 1 }, ['a' | 'b', 2][]>>().toEqualTypeOf<{ a: 1 | 2; b?: 2 }>();
expectTypeOf<Update<{ a: 1 }, []>>().toEqualTypeOf<{ a: 1 }>();

declare const bag: { label: string; [Symbol.iterator](): Iterator<number> };
expectTypeOf(update(bag, { label: 'x' }).label).toEqualTypeOf<string>();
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

// A function takes keys, and can still be called.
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
