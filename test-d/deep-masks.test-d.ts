import { expectTypeOf } from 'expect-type';
import { deepDifference, deepIntersection, eachValue } from 'keywise';
import type { DeepDifference, DeepIntersection } from 'keywise';
import type { CSSProperties } from 'react';

declare class Member {
  name: string;
  hash: string;
}
interface Team {
  readonly id: number;
  owner: { name: string; token: string } | null;
  members: readonly Member[];
  pair?: [Member, 1];
  tags: Set<string>;
}
declare const team: Team;
declare const flag: boolean;

expectTypeOf(
  deepDifference(team, {
    tags: true,
    id: false,
    owner: { token: true },
    members: { hash: true },
    pair: { name: true },
  }),
).toEqualTypeOf<{
  id: number;
  owner: { name: string } | null;
  members: { name: string }[];
  pair?: [{ hash: string }, 1];
}>();
expectTypeOf(
  deepIntersection(team, { id: flag, tags: false, owner: { name: true, token: flag } }),
).toEqualTypeOf<{
  id?: number;
  owner: { name: string; token?: string } | null;
}>();
expectTypeOf(deepIntersection(team, { owner: flag && { token: true } })).toEqualTypeOf<{
  owner?: { token: string } | null;
}>();

// The functions return the types.
declare const mask: { id: true; owner: { token: boolean } };
expectTypeOf(deepDifference(team, mask)).toEqualTypeOf<DeepDifference<Team, typeof mask>>();
expectTypeOf(deepIntersection(team, mask)).toEqualTypeOf<DeepIntersection<Team, typeof mask>>();

const misspelt = { owner: { name: true, tokn: true } } as const;
// @ts-expect-error a misspelt key
deepDifference(team, { members: { hsh: true } });
// @ts-expect-error also in a variable
deepIntersection(team, misspelt);
// @ts-expect-error no mask enters a Set
deepDifference(team, { tags: { size: true } });
// @ts-expect-error nor a number
deepIntersection(team, { id: {} });
// @ts-expect-error a mask holds no other values
deepIntersection(team, { id: 1 });
// @ts-expect-error and is no list
deepIntersection(team, ['id']);

type Shape = { kind: 'dot'; key: string } | { kind: 'text'; key: string; text: string };
expectTypeOf(
  deepDifference({} as { shape: Shape }, { shape: { key: true, text: true } }).shape,
).toEqualTypeOf<{ kind: 'dot' } | { kind: 'text' }>();

interface Link {
  secret: string;
  next?: Link;
}
expectTypeOf(deepDifference({} as Link, { secret: true, next: { secret: true } })).toEqualTypeOf<{
  next?: { next?: Link };
}>();

type Json = string | Json[] | { [key: string]: Json };
export const ofJson = (): void =>
  void deepDifference({} as { data: Json }, { data: { secret: true } });

expectTypeOf(
  deepIntersection({ style: {} as CSSProperties }, { style: { color: true } }),
).toEqualTypeOf<{
  style: Pick<CSSProperties, 'color'>;
}>();
expectTypeOf(deepDifference({} as { data: unknown }, { data: { secret: true } })).toEqualTypeOf<{
  data: unknown;
}>();
expectTypeOf(deepDifference({} as any, { data: { secret: true } })).toBeAny();

// Every value of an object.
interface Club {
  members: Record<string, Member>;
  rooms: { hall: { keys: Record<number, Member[]> } | null; note?: string };
  cache: Record<string, Set<1>>;
}
declare const club: Club, id: string;
expectTypeOf(deepDifference(club, { members: eachValue({ hash: true }) }).members).toEqualTypeOf<{
  [key: string]: { name: string };
}>();
expectTypeOf(deepIntersection(club.members, eachValue({ hash: true }))).toEqualTypeOf<{
  [key: string]: { hash: string };
}>();
expectTypeOf(
  deepIntersection(club, { rooms: eachValue({ keys: eachValue({ name: flag }) }) }),
).toEqualTypeOf<{
  rooms: { hall: { keys: { [key: number]: { name?: string }[] } } | null; note?: string };
}>();
expectTypeOf(
  deepDifference({} as Record<string, Club['members']>, eachValue(eachValue({ hash: true }))),
).toEqualTypeOf<{ [key: string]: { [key: string]: { name: string } } }>();
export const withoutHashes = { members: eachValue({ hash: true }) };
export const shownClub = deepDifference(club, withoutHashes);
// @ts-expect-error a misspelt key
deepDifference(club, { members: eachValue({ hsh: true }) });
// @ts-expect-error also in the whole mask
deepIntersection(club.members, eachValue({ name: true, hsh: true }));
// @ts-expect-error no mask enters a Set
deepDifference(club, { cache: eachValue({ size: true }) });
// @ts-expect-error the values are no objects
deepDifference({} as Record<string, number>, eachValue({}));

// A list that is not empty stays so.
declare const lists: { first: readonly [Member, ...Member[]]; last: [...1[], Member] };
const { first, last } = deepDifference(lists, { first: { hash: true }, last: { hash: true } });
type Named = { name: string };
expectTypeOf(first).toEqualTypeOf<[Named, ...Named[]]>();
expectTypeOf(last).toEqualTypeOf<[...1[], Named]>();
type Formula = Member | [string, ...Formula[]];
export const ofAFormula = (): void =>
  void deepDifference({} as { f: Formula }, { f: { hash: true } }).f;

// A nested mask under a computed key.
expectTypeOf(deepDifference({ a: new Member(), n: 1 }, { [id]: { hash: true } })).toEqualTypeOf<{
  a: Member | { name: string };
  n: number;
}>();
// @ts-expect-error it is checked too
deepDifference({ a: new Member() }, { [id]: { hsh: true } });

// A mask that refers to itself.
interface Twig {
  secret: string;
  size: number;
  kids: Twig[];
}
interface TwigMask {
  secret: true;
  kids: TwigMask;
}
interface LooseMask {
  [key: string]: boolean | LooseMask;
}
declare const twig: Twig, twigMask: TwigMask, looseMask: LooseMask;
type Pruned = { size: number; kids: Pruned[] };
expectTypeOf(deepDifference(twig, twigMask).kids[0]!.kids[0]!).not.toHaveProperty('secret');
export const pruned: Pruned = deepDifference(twig, twigMask);
expectTypeOf(
  deepDifference({ secret: 1, kids: [{ secret: 1, size: 1 }] }, twigMask),
).toEqualTypeOf<{ kids: { size: number }[] }>();
expectTypeOf(deepDifference(twig, looseMask).size).toEqualTypeOf<number | undefined>();
expectTypeOf(deepIntersection({ size: 1 }, looseMask)).toEqualTypeOf<{ size?: number }>();
// @ts-expect-error its first level is checked
deepDifference({ kids: [twig] }, twigMask);

// A key that the mask does not name is left as it is.
expectTypeOf(
  deepDifference({ run: (): 1 => 1, h: { p: 1 } }, { h: { p: true } }).run,
).toEqualTypeOf<() => 1>();

// --- A mask whose keys are an enum's

declare enum Field {
  Name = 'name',
}
expectTypeOf(deepIntersection({} as Member, { [Field.Name]: true })).toEqualTypeOf<{
  name: string;
}>();

// --- What a mask may hold under a key

type Pair = { a: { x: 1; y: 1 }; b: 1 };
expectTypeOf<DeepDifference<Pair, undefined>>().toEqualTypeOf<Pair>();
expectTypeOf<DeepIntersection<Pair, undefined>>().toEqualTypeOf<{}>();
expectTypeOf<DeepDifference<Pair, { a: undefined; b: true }>>().toEqualTypeOf<{ a: Pair['a'] }>();
expectTypeOf<DeepIntersection<Pair, { a: undefined; b: true }>>().toEqualTypeOf<{ b: 1 }>();
// Only strictNullChecks tells that the nested mask may be missing.
expectTypeOf<DeepDifference<Pair, { a?: { x: true } }>['a']>().toEqualTypeOf<
  Pair['a'] | { y: 1 }
>();
expectTypeOf<Required<DeepDifference<Pair, { a: true | { x: true } }>>>().toEqualTypeOf<{
  a: { y: 1 };
  b: 1;
}>();
expectTypeOf<DeepIntersection<Pair, { a: true | { x: true } }>>().toEqualTypeOf<{
  a: Pair['a'] | { x: 1 };
}>();
expectTypeOf<DeepDifference<{ 1: Pair; 2: Pair }, { '1': { a: true } }>>().toEqualTypeOf<{
  1: { b: 1 };
  2: Pair;
}>();
expectTypeOf<DeepDifference<{ 1: Pair }, { 1?: { a: true } }>[1]>().toEqualTypeOf<
  Pair | { b: 1 }
>();
expectTypeOf<DeepDifference<Pair, any>>().toBeAny();
expectTypeOf(deepDifference({} as any, eachValue({ a: true }))).toBeAny();

// The lists under a mask are new, so they are not readonly.
type Lists = { pair: readonly [Pair, 1]; last: readonly [...Pair[], { a: 1 }] };
expectTypeOf<DeepDifference<Lists, { pair: { a: true }; last: { a: true } }>>().toEqualTypeOf<{
  pair: [{ b: 1 }, 1];
  last: [...{ b: 1 }[], {}];
}>();

// `true` stays `true` beside any other entry.
expectTypeOf(deepIntersection({} as Pair, { a: undefined, b: true })).toEqualTypeOf<{ b: 1 }>();
expectTypeOf(
  deepDifference({ pairs: { p: {} as Pair }, n: 1 }, { pairs: eachValue({ a: true }), n: true }),
).toEqualTypeOf<{
  pairs: { p: { b: 1 } };
}>();
expectTypeOf(deepDifference({} as Pair, null)).toEqualTypeOf<Pair>();
// @ts-expect-error under `unknown` a mask is still a mask
deepDifference({} as { data: unknown }, { data: { secret: 1 } });

// Masks and lists that hold each other.
type Odd = { secret: true; even: { odd: Odd } };
type Chain = { secret: 1; even: { odd?: Chain }; rows: Rows };
type Rows = (Pair | Cells)[];
type Cells = readonly Rows[];
expectTypeOf(deepDifference({} as Chain, {} as Odd).even.odd!).not.toHaveProperty('secret');
export const ofRows = (): void => void deepDifference({} as Chain, { rows: { b: true } });

// Every primitive passes through a nested mask.
type Passing = string | bigint | symbol;
expectTypeOf<DeepDifference<{ at: Passing | Pair }, { at: { a: true } }>['at']>().toEqualTypeOf<
  Passing | { b: 1 }
>();
