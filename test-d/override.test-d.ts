import { expectTypeOf } from 'expect-type';
import { union } from 'keywise';
import type { Override } from 'keywise';
import type { ComponentPropsWithoutRef, ElementType } from 'react';
import { expectNever, expectType } from 'tsd';
import type { Row, Shape } from './support.js';

/** An intersection as one object, with its modifiers. */
type Flat<Type> = { [Key in keyof Type]: Type[Key] };
declare function make<Type>(): Type;

// --- A key of the right has the right's type and modifiers

expectTypeOf<Flat<Override<Row, { id?: string; readonly note: 1 }>>>().toEqualTypeOf<{
  id?: string;
  name: string;
  readonly note: 1;
}>();
declare enum Field {
  Id = 'id',
}
expectType<2>(make<Override<{ 1: 1; id: 1 }, { '1': 2 }>>()[1]);
expectType<2>(make<Override<{ id: 1 }, Record<Field, 2>>>().id);

// --- Any other key stays as it is

expectTypeOf<Flat<Override<Row, { name: 1 }>>>().toEqualTypeOf<{
  readonly id: number;
  name: 1;
  note?: string;
}>();

// --- Each member meets each member, and names survive beside an index signature

expectTypeOf<Flat<Override<Shape, { id: 'a' } | { kind: 'b' }>>>().toEqualTypeOf<
  | { id: 'a'; kind: 'dot'; size: number }
  | { id: 'a'; kind: 'text'; text: string }
  | { id: 1; kind: 'b'; size: number }
  | { id: 2; kind: 'b'; text: string }
>();
expectNever(make<Override<never, Row>>());

interface Open {
  [key: string]: unknown;
  readonly id: number;
  name?: string;
}
expectTypeOf<Pick<Override<Open, { name: 1 }>, 'id' | 'name'>>().toEqualTypeOf<{
  readonly id: number;
  name: 1;
}>();
expectType<unknown>(make<Override<Open, { name: 1 }>>()['other']);
expectType<1>(make<Override<{ [key: `data-${string}`]: number; 'data-id': 1 }, Row>>()['data-id']);

// --- `any` on the left is a dictionary

expectType<number>(make<Override<any, Row>>().id);
expectTypeOf(make<Override<any, Row>>()['other']).toBeAny();

declare function box<Tag extends ElementType = 'div'>(
  props: Override<ComponentPropsWithoutRef<Tag>, { as?: Tag }>,
): void;
box({ as: 'a', href: '/', onClick: (event) => expectType<string>(event.currentTarget.href) });
// @ts-expect-error no such attribute
box({ nonsense: 1 });
// @ts-expect-error no handler
box({ onClick: 5 });

// --- It can stand inside its own operand

type Menu = { title: string; items: Override<Menu, { at: number }>[] };
expectType<number>(make<Menu>().items[0]!.items[0]!.at);

// --- In generic code it is an `Omit` and the right: assignability is the point

export function ofAny<
  T extends Row,
  B extends object,
  K extends keyof B,
  Other extends Exclude<keyof T, 'id'>,
>(row: T, both: Override<T, B>, renamed: Override<T, { id: string }>, key: K, other: Other) {
  ({ ...row, id: 'x' }) satisfies Override<T, { id: string }>;
  union(row, { id: 'x' }) satisfies Override<T, { id: string }>;
  renamed satisfies Omit<T, 'id'> & { id: string };
  renamed.name satisfies string;
  both satisfies B;
  both[key] satisfies B[K];
  void renamed[other];
  // @ts-expect-error the id is a string
  renamed satisfies T;
  // @ts-expect-error the id is a number
  row satisfies Override<T, { id: string }>;
}

export const byTag = <T extends Shape>(shape: Override<T, { id: string }>): number | string =>
  shape.kind === 'dot' ? shape.size : shape.text;

export function ofHardKeys<T extends Row>(
  twice: Override<Override<T, { id: string }>, { at: 1 }>,
  either: Override<T, { id: string } | { at: 1 }>,
  byEnum: Override<T, Record<Field, string>>,
) {
  expectType<string>(twice.id);
  expectType<string>(byEnum.id);
  // @ts-expect-error one member overrides it
  either.id satisfies number;
}

declare function idOf<Id>(row: Override<Row, { id: Id }>): Id;
expectType<string>(idOf({ id: make<string>(), name: 'Ethel' }));
declare function toneOf<Own extends { tone: string }>(props: Override<Row, Own>): Own['tone'];
expectType<'loud'>(toneOf({ id: 1, name: 'Ethel', tone: 'loud' as const }));

export function byTwoParameters<T extends Row, B extends object>(both: Override<T, B>, own: B) {
  both satisfies Omit<T, keyof B>;
  // @ts-expect-error the left is missing
  own satisfies Override<T, B>;
}

type Step<Left, Key extends string> = Override<Left, Record<Key, 1>>;
type Five<Left> = Step<Step<Step<Step<Step<Left, 'a'>, 'b'>, 'c'>, 'd'>, 'e'>;
export const ofAChain = <T>(given: Five<Five<Override<T, { first: 1 }>>>): 1 => given.first;

// A number key overrides its other spelling.
expectType<2>(make<Override<{ 1: 1; a: 1 }, { '1': 2 }>>()[1]);

// --- Interfaces

interface Renamed<Id> extends Override<Row, { id: Id }> {}
expectType<string>(make<Renamed<string>>().id);

interface Page<out T> {
  items: Override<T, { at: number }>[];
}
make<Page<Row & { role: string }>>() satisfies Page<Row>;
// @ts-expect-error the role is missing
make<Page<Row>>() satisfies Page<Row & { role: string }>;

// --- The recipes for an optional and a required key

type Optional<T, K extends keyof T> = T extends unknown ? Override<T, Partial<Pick<T, K>>> : never;
type Needed<T, K extends keyof T> = T extends unknown ? Override<T, Required<Pick<T, K>>> : never;

type Unset = { kind: 'n'; value?: number } | { kind: 's'; value?: string };
type Given = { kind: 'n'; value: number } | { kind: 's'; value: string };
expectTypeOf<Flat<Needed<Unset, 'value'>>>().toEqualTypeOf<Given>();
expectTypeOf<Flat<Optional<Given, 'value'>>>().toEqualTypeOf<Unset>();
expectTypeOf<Pick<Optional<Open, 'id'>, 'id' | 'name'>>().toEqualTypeOf<{
  readonly id?: number;
  name?: string;
}>();
expectTypeOf<Pick<Needed<Open, 'name'>, 'id' | 'name'>>().toEqualTypeOf<{
  readonly id: number;
  name: string;
}>();

export function ofARow<T extends Row>(draft: Optional<T, 'id'>, noted: Needed<T, 'note'>) {
  expectType<string>(draft.name);
  expectType<number | undefined>(draft.id);
  expectType<number>(noted.id);
  expectType<string>(noted.note);
}
