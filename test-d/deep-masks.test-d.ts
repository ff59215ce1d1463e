import { expectTypeOf } from 'expect-type';
import { deepDifference, deepIntersection } from 'keywise';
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
export const ofJson = () => void deepDifference({} as { data: Json }, { data: { secret: true } });

expectTypeOf(
  deepIntersection({ style: {} as CSSProperties }, { style: { color: true } }),
).toEqualTypeOf<{
  style: Pick<CSSProperties, 'color'>;
}>();
expectTypeOf(deepDifference({} as { data: unknown }, { data: { secret: true } })).toEqualTypeOf<{
  data: unknown;
}>();
expectTypeOf(deepDifference({} as any, { data: { secret: true } })).toBeAny();
