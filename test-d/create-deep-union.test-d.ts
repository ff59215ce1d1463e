import { expectTypeOf } from 'expect-type';
import { byKey, createDeepUnion } from 'keywise';
import type {
  DeepOptions,
  DeepUnion,
  DeepUnionAll,
  DeepUnionFunction,
  DeepUnionOptions,
} from 'keywise';
import type { CSSProperties } from 'react';
import type { Explicit } from './support.js';

const add = (left: number, right: number) => left + right;

// A function's return type is promised only where the values fit its parameters.
const summed = createDeepUnion({ resolve: add })({ n: 'a', m: 1, o: 'x' }, { n: 'b', m: 2 });
expectTypeOf(summed).toEqualTypeOf<{ n: unknown; m: number; o: string }>();
expectTypeOf<DeepUnion<{ a: unknown }, { a: 1 }, { resolve: typeof add }>>().toEqualTypeOf<{
  a: unknown;
}>();

const layer = createDeepUnion({
  arrays: 'unique',
  at: {
    plugins: 'concat',
    source: 'replace',
    build: { steps: byKey('id') },
    hits: { '*': add, last: 'replace' },
    place: (_left, _right, path) => path.length,
  },
});
interface Config {
  plugins: [string];
  tags: [string];
  source: { disk: string };
  build: { steps: { id: number; a: 1 }[] };
  hits: { home: 1; shop: 'x'; last: 'x' };
  place: { a: 1 };
}
interface Local extends Omit<Config, 'source' | 'build'> {
  source: { git: string };
  build: { steps: { id: number; b: 2 }[] };
}
expectTypeOf(layer({} as Config, {} as Local)).toEqualTypeOf<{
  plugins: [string, string];
  tags: string[];
  source: { git: string };
  build: { steps: { id: number; a?: 1; b?: 2 }[] };
  hits: { home: number; shop: unknown; last: 'x' };
  place: number;
}>();

type Replacing = { at: { a: 'replace' } };
expectTypeOf<DeepUnion<{ a: { x: 1 } }, { a?: { y: 2 } }, Replacing>>().toEqualTypeOf<{
  a: { x: 1 } | { y: 2 };
}>();
expectTypeOf<DeepUnion<Record<string, { x: 1 }>, { a: { y: 2 } }, Replacing>['a']>().toEqualTypeOf<{
  y: 2;
}>();
expectTypeOf<DeepUnionAll<{ a: [1] }[], { at: { a: 'concat' } }>['a']>().toEqualTypeOf<
  [1] | 1[] | undefined
>();

type Removing = { remove: 'null' };
expectTypeOf<
  DeepUnion<{ env: { a: 1; b: 1; c: 1 } }, { env: { a: null; c: string | null } }, Removing>
>().toEqualTypeOf<{
  env: { b: 1; c?: string };
}>();
expectTypeOf<
  DeepUnion<{ e: null; f: 1 }, { a: { b: { c: null } }; f: { g: null } }, Removing>
>().toEqualTypeOf<{
  e: null;
  f: {};
  a: { b: {} };
}>();

interface Link {
  id: number;
  next: Link | null;
}
expectTypeOf<NonNullable<DeepUnion<Link, Link, Removing>['next']>['id']>().toEqualTypeOf<number>();

declare const styled: { style: CSSProperties };
export const styles: (typeof styled)[] = [
  createDeepUnion({ remove: 'null' })(styled, styled),
  createDeepUnion({ at: { style: { color: 'replace' } } })(styled, styled),
];

// `DeepOptions` has no option that could change a branch's shape.
expectTypeOf(
  createDeepUnion({} as DeepOptions)({ db: { host: 'x' } }, { db: { port: 1 } }).db.host,
).toEqualTypeOf<string>();
expectTypeOf(
  createDeepUnion({} as DeepUnionOptions)({ db: { host: 'x' } }, { db: { port: 1 } }).db,
).toEqualTypeOf<unknown>();

// After an optional element, no place is sure.
type Joined<Left, Right> = DeepUnion<{ a: Left }, { a: Right }, { arrays: 'concat' }>['a'];
expectTypeOf<Joined<[1?], ['s']>>().toExtend<(1 | 's' | undefined)[]>();
export const joined: [
  Joined<[1?], ['s']>[],
  Joined<[0, 1?], ['s'?]>[],
  Joined<[1?, ...2[]], ['s']>,
] = [[['s'], [1, 's']], [[0], [0, 's'], [0, 1], [0, 1, 's']], ['s']];
// @ts-expect-error the right's element is always there
export const tooShort: Joined<[1?], ['s']> = [1];
// expect-type needs strictNullChecks for an optional element.
expectTypeOf<Joined<[1], ['s'?]>>().toEqualTypeOf<[1, 's'?]>();
expectTypeOf<Joined<(1 | undefined)[], 's'[]>>().toEqualTypeOf<(1 | 's' | undefined)[]>();

expectTypeOf(createDeepUnion({ arrays: 'concat' })).toEqualTypeOf<
  DeepUnionFunction<{ arrays: 'concat' }>
>();

// A skipped value does not reach a Map.
expectTypeOf(
  createDeepUnion({ collections: 'merge' })(
    { ages: new Map<string, number>() },
    { ages: new Map<string, string | undefined>() },
  ).ages,
).toEqualTypeOf<Map<string, number | string>>();

// --- Merged collections hold the keys and values of both sides

const mergeCollections = createDeepUnion({ collections: 'merge' });
expectTypeOf(
  mergeCollections(
    { at: new Map<'a', 1>(), seen: new Set<1>() },
    { at: new Map<'b', 2>(), seen: new Set<2>() },
  ),
).toEqualTypeOf<{ at: Map<'a' | 'b', 1 | 2>; seen: Set<1 | 2> }>();

expectTypeOf(
  createDeepUnion({ skip: 'nothing' })({ a: 1 }, { a: undefined as void }).a,
).toEqualTypeOf<void>();

// --- Every option takes its default, by name or as `undefined`

const byName = createDeepUnion({ skip: 'undefined', arrays: 'replace', collections: 'replace' });
expectTypeOf(byName({ a: [1] }, { a: ['x'] })).toEqualTypeOf<{ a: string[] }>();
expectTypeOf(
  createDeepUnion({
    skip: undefined,
    arrays: undefined,
    collections: undefined,
    clone: undefined,
    at: undefined,
    remove: undefined,
  })({ a: [1] }, { a: ['x'] }),
).toEqualTypeOf<{ a: string[] }>();

// @ts-expect-error an unknown option, also in a variable
createDeepUnion({} as { arrays: 'concat'; deep: true });

// --- 'prepend' puts the right's items first

declare const one: { list: [1] }, two: { list: [2, 3?] }, ones: { list: [1] }[];
expectTypeOf(createDeepUnion({ arrays: 'prepend' })(one, two).list).toEqualTypeOf<
  [2, 1] | [2, 3 | Explicit, 1]
>();
expectTypeOf(createDeepUnion({ at: { list: 'prepend' } })(two, one).list).toEqualTypeOf<
  [1, 2, 3?]
>();
expectTypeOf(createDeepUnion({ arrays: 'prepend' })(one, ...ones).list).toEqualTypeOf<[1] | 1[]>();
