// Types that hold themselves, as operands and with the operation inside them.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';

// --- An omit or a pick can stand inside its own operand, as `Omit` and `Pick` can

interface User {
  id: number;
  boss?: k.Intersection<User, 'id'>;
  peers: k.Intersection<User, ['id', 'peers']>[];
}
expectTypeOf<Required<User>['boss']>().toEqualTypeOf<{ id: number }>();
expectTypeOf<User['peers'][0]['peers'][0]['id']>().toEqualTypeOf<number>();

type Note = {
  text: string;
  replies: k.Difference<Note, 'replies' | 'draft'>[];
  draft: k.Difference<Note, ['text']>;
};
expectTypeOf<Note['replies']>().toEqualTypeOf<{ text: string }[]>();
expectTypeOf<keyof Note['draft']['draft']>().toEqualTypeOf<'replies' | 'draft'>();

interface Author {
  name: string;
  books: k.Difference<Book, 'author'>[];
}
interface Book {
  title: string;
  author: k.Difference<Author, 'books'>;
}
expectTypeOf<[Author['books'], Book['author']]>().toEqualTypeOf<
  [{ title: string }[], { name: string }]
>();

interface Row {
  [key: `data-${string}`]: string;
  1: boolean;
  inner?: k.Difference<Row, 'inner' | 'head'>;
  head?: k.Intersection<Row, 1 | 'data-id'>;
}
expectTypeOf<Required<Row>['inner']>().toEqualTypeOf<{
  [key: `data-${string}`]: string;
  1: boolean;
}>();
expectTypeOf<Required<Row>['head']>().toEqualTypeOf<{ 1: boolean; 'data-id'?: string }>();

type Field =
  { label: k.Intersection<Field, 'type'>; type: 'fold' } | { label: string; type: 'fold' };
expectTypeOf<Field['label']>().toEqualTypeOf<string | { type: 'fold' }>();

interface Tree<Value> {
  value: Value;
  top: k.DeepIntersection<Tree<Value>, { value: true }>;
  kids: k.Difference<Tree<Value>, 'top'>[];
}
expectTypeOf<Tree<1>['kids'][0]['kids'][0]['value']>().toEqualTypeOf<1>();

// --- A union reads the values of its left, so there it is an error, unless an interface names it

interface Extra {
  at: number;
}
export interface Circles {
  // @ts-expect-error it refers to itself
  union: k.Union<Circles, Extra>;
}
export interface Filters {
  // @ts-expect-error it refers to itself
  where: k.DifferenceWhere<Filters | Extra, null>[];
}
export interface Defaults {
  // @ts-expect-error it refers to itself, and this rule reads the right too
  defined: k.UnionDefined<Extra, Defaults>;
}

interface Menu {
  title: string;
  parent: k.Union<Extra, Menu>;
  items: Item[];
}
interface Item extends k.Union<Menu, Extra> {}
expectTypeOf<Menu['items'][0]['items'][0]['at']>().toEqualTypeOf<number>();
expectTypeOf<Menu['parent']['parent']['at']>().toEqualTypeOf<number>();

// --- Every flat operation takes such a type

declare const user: User, extra: Extra;
for (const result of [
  k.union(user, extra),
  k.unionAll([user, extra]),
  k.unionDefined(user, user),
  k.unionNonNullish(user, user),
  k.unionWith(user, extra, () => 0),
  k.unionAllWith([user, extra], () => user.peers),
  k.disjointUnion(user, extra),
  k.unionView(user, user),
  k.update(user, user),
  k.patch(user, user),
  k.difference(user, ['id']),
  k.differenceWhere(user, (value): value is number => typeof value === 'number'),
  k.intersection(user, user),
  k.intersectionWhere(user, (value): value is User['peers'] => Array.isArray(value)),
  k.intersectionWith(user, user, () => user.peers),
  k.symmetricDifference(user, extra),
]) {
  expectTypeOf(result.peers[0]!.peers[0]!.id).toEqualTypeOf<number>();
}
