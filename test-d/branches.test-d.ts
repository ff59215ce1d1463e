// What a deep union takes for a branch, and what two values under one key give.
import { expectTypeOf } from 'expect-type';
import type { DeepUnion, DeepUnionOptions, Replace } from 'keywise';
import type { ReactElement } from 'react';

/** The `other` key keeps it off the path for overrides, which `Overridden` takes. */
type Merged<Left, Right, Options extends DeepUnionOptions = {}> =
  DeepUnion<{ at: Left; other: 0 }, { at: Right }, Options> extends { at?: infer Value }
    ? Value
    : never;
type Overridden<Left, Right> =
  DeepUnion<{ at: Left }, { at: Right }> extends { at?: infer Value } ? Value : never;
type Both<Left, Right> = [Merged<Left, Right>, Overridden<Left, Right>];
type Twice<Type> = [Type, Type];

// --- A built-in is replaced, even by an object that names only its keys

type Replaced<Left, Key extends keyof Left> = Merged<Left, Record<Key, 2>>;
expectTypeOf<Replaced<string[], 'length'>>().toEqualTypeOf<{ length: 2 }>();
expectTypeOf<Replaced<Promise<1>, 'catch'>>().toEqualTypeOf<{ catch: 2 }>();
expectTypeOf<Replaced<Date, 'getTime'>>().toEqualTypeOf<{ getTime: 2 }>();
expectTypeOf<Replaced<RegExp, 'lastIndex'>>().toEqualTypeOf<{ lastIndex: 2 }>();
expectTypeOf<Replaced<URL, 'hash'>>().toEqualTypeOf<{ hash: 2 }>();
expectTypeOf<Replaced<TypeError, 'message'>>().toEqualTypeOf<{ message: 2 }>();
expectTypeOf<Replaced<{ (): 1; a: 1; b: 1 }, 'a'>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<Replaced<number, 'toFixed'>>().toEqualTypeOf<{ toFixed: 2 }>();
expectTypeOf<Replaced<boolean, 'valueOf'>>().toEqualTypeOf<{ valueOf: 2 }>();

// --- A leaf on the right is stored whole

interface VNode {
  type: 1;
  props: 1;
  shapeFlag: number;
}
declare class Vault {
  private pin;
  b: 2;
}
interface Door {
  b: 2;
  open(width: number): void;
}
type Context = { $$typeof: symbol; b: 2 };
type Tagged = { [Symbol.toStringTag]: 'tag'; b: 2 };
type Leaves = [ReactElement, VNode, Context, Tagged, Vault, Door, Error, object, Replace<1>];
type OverBranch<List> = { [Index in keyof List]: Merged<{ a: 1 }, List[Index]> };
expectTypeOf<OverBranch<Leaves>>().toEqualTypeOf<Leaves>();

// An interface of data and callbacks is a branch, as is one that has only some keys of an error.
interface Props {
  onOpen: (width: number) => void;
  loose: any;
  size: 2;
}
interface Named {
  name: string;
  message: string;
}
expectTypeOf<keyof Merged<{ a: 1 }, Props>>().toEqualTypeOf<'a' | keyof Props>();
expectTypeOf<keyof Merged<{ a: 1 }, Named>>().toEqualTypeOf<'a' | keyof Named>();

// --- On the left, an instance is a branch for an object that names only its keys

expectTypeOf<keyof Merged<Door, { b: 3 }>>().toEqualTypeOf<'b' | 'open'>();
expectTypeOf<Merged<Context, { b: 3 }>>().toEqualTypeOf<{ b: 3 }>();
expectTypeOf<Merged<Door, { c: 3 }>>().toEqualTypeOf<{ c: 3 }>();
expectTypeOf<keyof Merged<Tagged, { c: 3 }>>().toEqualTypeOf<keyof Tagged | 'c'>();
expectTypeOf<Merged<{ [Symbol.iterator]: 1; b: 2 }, { c: 3 }>['b']>().toEqualTypeOf<2>();

// --- Unions of branches and leaves

type A = { a: 1 };
type B = { b: 2 };
expectTypeOf<Both<A | 0, B>>().toEqualTypeOf<Twice<{ a?: 1; b: 2 }>>();
expectTypeOf<Both<A | 0, B | 1>>().toEqualTypeOf<Twice<{ a?: 1; b: 2 } | 1>>();
expectTypeOf<Both<A, B | Date>>().toEqualTypeOf<Twice<{ a: 1; b: 2 } | Date>>();
expectTypeOf<Both<A | { c: 1 } | 0, B | 1>>().toEqualTypeOf<
  Twice<{ a: 1; b: 2 } | { c: 1; b: 2 } | B | 1>
>();
expectTypeOf<Both<A, B | { a: 2 }>>().toEqualTypeOf<Twice<{ a: 1; b: 2 } | { a: 2 }>>();
expectTypeOf<Both<0, 'x' | true | 1n>>().toEqualTypeOf<Twice<'x' | true | 1n>>();

// --- The right may be skipped

expectTypeOf<Both<0, 1 | undefined>>().toEqualTypeOf<Twice<0 | 1>>();
expectTypeOf<Both<A, undefined>>().toEqualTypeOf<Twice<A>>();
expectTypeOf<Both<Date, undefined>>().toEqualTypeOf<Twice<Date>>();
expectTypeOf<Both<A, B | undefined>>().toEqualTypeOf<Twice<{ a: 1; b?: 2 }>>();
expectTypeOf<Both<A, { a: 2 } | undefined>>().toEqualTypeOf<Twice<{ a: 1 | 2 }>>();
expectTypeOf<Both<A | 0, B | 1 | undefined>>().toEqualTypeOf<Twice<{ a?: 1; b?: 2 } | 0 | 1>>();
expectTypeOf<Both<A | { c: 1 }, B | undefined>>().toEqualTypeOf<
  Twice<A | { c: 1 } | { a: 1; b: 2 } | { c: 1; b: 2 }>
>();
expectTypeOf<Both<A, B | { a: 2 } | undefined>>().toEqualTypeOf<
  Twice<A | { a: 1; b: 2 } | { a: 2 }>
>();
expectTypeOf<Both<A | undefined, B>>().toEqualTypeOf<Twice<{ a?: 1; b: 2 }>>();
expectTypeOf<DeepUnion<A, { a: 2 } | undefined>>().toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf<DeepUnion<{ a: 1; b?: 1 }, { a: 2; b?: 2 }>>().toEqualTypeOf<{ a: 2; b?: 1 | 2 }>();
expectTypeOf<DeepUnion<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<
  Record<string, 1 | 2>
>();
expectTypeOf<DeepUnion<{ readonly a: 1 }, { readonly a: 2 }>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<DeepUnion<{ readonly 0: 1 }, { readonly a: 2 }>>().toEqualTypeOf<{ 0: 1; a: 2 }>();

// A branch that meets none is shared, with its `undefined`. At the top that is always left out.
expectTypeOf<Merged<A | 0, { b: undefined }>>().toEqualTypeOf<{ a?: 1; b?: undefined }>();
expectTypeOf<Merged<{ 0: 1 } | 0, { b: undefined }>>().toEqualTypeOf<{ 0?: 1; b?: undefined }>();
expectTypeOf<DeepUnion<A | false, { b: undefined }>>().toEqualTypeOf<{ a?: 1 }>();

// --- `any` and `unknown`

expectTypeOf<Both<A, any>>().toEqualTypeOf<Twice<any>>();
expectTypeOf<Both<any, B>>().toEqualTypeOf<Twice<any>>();
expectTypeOf<Both<A, unknown>>().toEqualTypeOf<Twice<unknown>>();
expectTypeOf<Both<unknown, Date | 1>>().toEqualTypeOf<Twice<Date | 1>>();
expectTypeOf<Both<unknown, Date | undefined>>().toEqualTypeOf<Twice<unknown>>();
// Only a type that holds every value counts as `unknown`.
expectTypeOf<Merged<A, {} | null>>().toEqualTypeOf<A | null>();
expectTypeOf<Merged<A, {} | undefined>>().toEqualTypeOf<A>();
expectTypeOf<Merged<A, false | null | undefined>>().toEqualTypeOf<A | false | null>();
expectTypeOf<[DeepUnion<any, A>, DeepUnion<A, any>]>().toEqualTypeOf<Twice<any>>();

// --- Arrays and collections

type Concat = { arrays: 'concat' };
type Unique = { arrays: 'unique' };
type Merging = { collections: 'merge' };
expectTypeOf<Merged<readonly [1], readonly [2]>>().toEqualTypeOf<readonly [2]>();
expectTypeOf<Merged<readonly [1], readonly [2], Concat>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<Merged<readonly 1[], readonly 2[], Unique>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Merged<[1] | 0, [2], Concat>>().toEqualTypeOf<[1, 2] | [2]>();
expectTypeOf<Merged<unknown, [2], Unique>>().toEqualTypeOf<[2] | unknown[]>();
expectTypeOf<Merged<readonly [0, 1?, 2?], [3], Concat>['length']>().toEqualTypeOf<2 | 3 | 4>();
expectTypeOf<Merged<[...0[], 1], [2], Concat>>().toEqualTypeOf<[...0[], 1, 2]>();
expectTypeOf<Merged<Set<1>, Set<2>>>().toEqualTypeOf<Set<2>>();
expectTypeOf<Merged<Set<1>, Map<2, 2>, Merging>>().toEqualTypeOf<Map<2, 2>>();
expectTypeOf<Merged<Map<1, 1>, Set<2>, Merging>>().toEqualTypeOf<Set<2>>();
expectTypeOf<Merged<Map<0, 1>, ReadonlyMap<'b', 'x'>, Merging>>().toEqualTypeOf<
  Map<0 | 'b', 1 | 'x'>
>();
expectTypeOf<Merged<unknown, Set<2>, Merging>>().toEqualTypeOf<Set<2> | Set<unknown>>();
expectTypeOf<Merged<unknown, Map<2, 2>, Merging>>().toEqualTypeOf<
  Map<2, 2> | Map<unknown, unknown>
>();
expectTypeOf<Merged<Map<0, A>, Map<0, B>, Merging>>().toEqualTypeOf<Map<0, { a?: 1; b?: 2 }>>();
expectTypeOf<
  Merged<Map<0, 1>, Map<0, 2>, Merging & { at: { at: { '*': () => 3 } } }>
>().toEqualTypeOf<Map<0, 1 | 2 | 3>>();

// --- A resolver decides what no rule merges

type Pairing<Left, Right> = { resolve: (left: Left, right: Right) => 'resolved' };
type Resolving = Pairing<unknown, unknown>;
expectTypeOf<Merged<1, 2, Pairing<1, 2>>>().toEqualTypeOf<'resolved'>();
expectTypeOf<Merged<[1], [2], Pairing<[1], [2]>>>().toEqualTypeOf<'resolved'>();
expectTypeOf<Merged<Set<1>, Set<2>, Pairing<Set<1>, Set<2>>>>().toEqualTypeOf<'resolved'>();
expectTypeOf<Merged<0, Set<2>, Pairing<0, Set<2>> & Merging>>().toEqualTypeOf<'resolved'>();
expectTypeOf<Merged<A, 2, Pairing<A, 2>>>().toEqualTypeOf<'resolved'>();
expectTypeOf<Merged<A | 0, B, Pairing<0, B>>>().toEqualTypeOf<{ a: 1; b: 2 } | 'resolved'>();
expectTypeOf<Merged<A, B | 2, Pairing<A, 2>>>().toEqualTypeOf<{ a: 1; b: 2 } | 'resolved'>();
expectTypeOf<Merged<A | 0, B | 2, Pairing<A, 2>>>().toEqualTypeOf<unknown>();
expectTypeOf<Merged<unknown, B, Resolving>>().toEqualTypeOf<{ b: 2 | 'resolved' } | 'resolved'>();
expectTypeOf<DeepUnion<{ a?: 1 }, { a?: 2 }, Resolving>>().toEqualTypeOf<{
  a?: 1 | 2 | 'resolved';
}>();
expectTypeOf<DeepUnion<{ a?: unknown }, { a: B }, Resolving>['a']>().toEqualTypeOf<
  B | { b: 2 | 'resolved' } | 'resolved'
>();
expectTypeOf<Merged<unknown, 2, Pairing<{} | null, 2>>>().toBeUnknown();
expectTypeOf<Merged<unknown, 2, Pairing<{} | undefined, 2>>>().toBeUnknown();
expectTypeOf<Merged<0 | 'x', B | 2, Pairing<0, B | 2>>>().toBeUnknown();
expectTypeOf<Merged<Map<0, 1>, Map<0, 2>, Pairing<1, 2> & Merging>>().toEqualTypeOf<
  Map<0, 1 | 2 | 'resolved'>
>();
// Where the left may lack the key, the right's value also stands alone.
expectTypeOf<DeepUnion<{ a?: A }, { a: B | 2 }, Resolving>['a']>().toEqualTypeOf<
  { a?: 1; b: 2 } | 2 | 'resolved'
>();
// Without strictNullChecks, `{}` holds every value.
expectTypeOf<Merged<unknown, {}, Pairing<unknown, {}>>>().toEqualTypeOf<{} | 'resolved'>();

// --- Rules for single keys

type At<Rule> = { at: { at: Rule } };
expectTypeOf<Merged<A, B, At<(left: A, right: B) => 3>>>().toEqualTypeOf<3>();
expectTypeOf<Merged<[1], [2], At<'unique'>>>().toEqualTypeOf<(1 | 2)[]>();
expectTypeOf<Merged<[1], [2], At<'replace'> & Concat>>().toEqualTypeOf<[2]>();
expectTypeOf<Merged<A, B, At<'concat'>>>().toEqualTypeOf<{ a: 1; b: 2 }>();
// Only strictNullChecks tells that the rule may be missing.
expectTypeOf<Merged<A, B, { at: { at?: 'replace' } }>>().toEqualTypeOf<B | { a: 1; b: 2 }>();
expectTypeOf<Merged<A, B, { at: Record<string, 'replace'> }>>().toEqualTypeOf<B | { a: 1; b: 2 }>();
expectTypeOf<DeepUnion<{ a?: A }, { a: B }, { at: { a: () => 3 } }>>().toEqualTypeOf<{
  a: B | 3;
}>();
expectTypeOf<DeepUnion<{ 1: 1 }, { 1: 2 }, { at: { 1: () => 3 } }>>().toEqualTypeOf<{ 1: 3 }>();
expectTypeOf<
  DeepUnion<Record<string, 1>, Record<string, 2>, { at: { a: () => 3 } }>
>().toEqualTypeOf<Record<string, 1 | 2 | 3>>();

// The other options still hold below a rule.
type All = Concat & Merging & { skip: 'nullish'; resolve: () => 3; at: { other: 'replace' } };
expectTypeOf<
  Merged<{ a: [1]; b: Set<1>; c: 1; d: 1 }, { a: [2]; b: Set<2>; c: 2; d: null }, All>
>().toEqualTypeOf<{ a: [1, 2]; b: Set<1 | 2>; c: 3; d: 1 }>();

// --- Items that are joined by key

type ById = At<readonly ['byKey', 'id']>;
expectTypeOf<Merged<{ id: 1 }[], [], ById>>().toEqualTypeOf<{ id: 1 }[]>();
expectTypeOf<Merged<[], { id: 1 }[], ById>>().toEqualTypeOf<{ id: 1 }[]>();
expectTypeOf<Merged<[], { id: 1; n: 1 }[], ById & Resolving>>().toEqualTypeOf<
  { id: 1; n: 1 | 'resolved' }[]
>();
expectTypeOf<Merged<{ id: 1; n: 1 }[], { id: 1; n: 1 }[], ById>>().toEqualTypeOf<
  { id: 1; n: 1 }[]
>();
expectTypeOf<
  DeepUnion<{ at: { id: 1; a: 1 }[] }, { at?: { id: 1; b: 2 }[] }, ById>['at']
>().toEqualTypeOf<{ id: 1; a?: 1; b?: 2 }[]>();
expectTypeOf<
  Merged<
    { id: 1; n: 1 }[],
    { id: 1; n: 2 }[],
    At<readonly ['byKey', 'id', { n: (left: 1 | 2 | 3, right: 2) => 3 }]>
  >
>().toEqualTypeOf<{ id: 1; n: 1 | 2 | 3 }[]>();
// No rule is asked about the key that matched.
expectTypeOf<
  Merged<{ id: 1 }[], { id: 1 }[], At<readonly ['byKey', 'id', { id: () => 3 }]>>
>().toEqualTypeOf<{ id: 1 }[]>();
expectTypeOf<
  Merged<{ id: 1; at: [1] }[], { id: 1; at: [2] }[], ById & Unique>[0]['at']
>().toEqualTypeOf<[1] | [2] | (1 | 2)[]>();
// A function and a rule for items are no tree, so their own keys hold no rules.
expectTypeOf<Merged<{ length: 1 }, { length: 2 }, ById & Resolving>>().toEqualTypeOf<{
  length: 'resolved';
}>();

// --- `remove` deletes at every depth

type Removing = { remove: 'null' };
expectTypeOf<DeepUnion<{ a: 1; b: 1 }, { a: null } | undefined, Removing>>().toEqualTypeOf<{
  a?: 1;
  b: 1;
}>();
expectTypeOf<DeepUnion<{ 0: 1; a: 1 }, { 0: null; a?: 2 | null }, Removing>>().toEqualTypeOf<{
  a?: 1 | 2;
}>();
expectTypeOf<DeepUnion<{ a: 1 }, { a: undefined; b: null }, Removing>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Merged<0, { a: null; b: undefined } | Date, Removing>>().toEqualTypeOf<{} | Date>();
expectTypeOf<Merged<A | 0, { b: undefined; c: null }, Removing>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<DeepUnion<{}, { a: unknown; b: 2 | null }, Removing>>().toEqualTypeOf<{
  a?: unknown;
  b?: 2;
}>();
expectTypeOf<Merged<{ 0: 1 } | 0, { b: undefined; c: null }, Removing>>().toEqualTypeOf<{
  0?: 1;
}>();
