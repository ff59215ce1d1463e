import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate } from 'keywise';
import type { DeepChanges } from 'keywise';
import type { CSSProperties } from 'react';

interface Fire {
  fuel: 'wood' | 'gas';
  peak: number;
  range: [number, number];
  onDone: (hours: number) => string;
}
type Door =
  { kind: 'flap'; width: number } | { kind: 'hatch'; width: number; bolt: 'left' | 'right' };
declare class Clock {
  hour: number;
  tick(): void;
}
interface Kiln {
  readonly id: number;
  readonly fire: Fire;
  door: Door;
  timer?: { ms: number; loud: boolean; note?: string };
  owner: { name: string; age: number } | null;
  shelves: Record<string, { pots: number; at: [number, number] }>;
  lit: Date;
  clock: Clock;
  log: string[];
  style: CSSProperties;
  extra: unknown;
}
declare const kiln: Kiln;
declare const flag: boolean;
declare const shelf: string;

for (const result of [
  deepPatch(kiln),
  deepPatch(kiln, { fire: { fuel: 'wood', onDone: (hours) => hours.toFixed() } }),
  deepPatch(kiln, { fire: { range: [1, 2], peak: undefined } }, undefined, flag && { log: [] }),
  deepPatch(kiln, {
    timer: { ms: 1, loud: true },
    owner: null,
    lit: new Date(),
    clock: new Clock(),
  }),
  deepPatch(kiln, { shelves: { top: { pots: 1, at: [1, 2] }, [shelf]: { pots: 2, at: [1, 2] } } }),
  deepPatch(
    kiln,
    { door: { width: 2 } },
    { door: { kind: 'hatch', bolt: 'left' } },
    { door: { kind: 'flap' } },
  ),
  deepPatch(kiln, { style: { display: 'flex' }, extra: { anything: 1 }, id: 2 }),
  deepPatch(kiln, kiln, { door: kiln.door }),
  deepPatch(kiln, ...([] as DeepChanges<Kiln>[])),
  deepUpdate(kiln, { fire: { fuel: 'wood', onDone: (hours) => hours.toFixed() } }),
  deepUpdate(kiln, {} as DeepChanges<Kiln>),
]) {
  expectTypeOf(result).toEqualTypeOf<Kiln>();
}

const misspelt = { fire: { peak: 1, peek: 900 } };
// @ts-expect-error an unknown key
deepPatch(kiln, { fire: { peek: 900 } });
// @ts-expect-error also in a variable
deepPatch(kiln, misspelt);
// @ts-expect-error a wrong value
deepPatch(kiln, { fire: { fuel: 'coal' } });
// @ts-expect-error an optional branch is given whole
deepPatch(kiln, { timer: { ms: 1 } });
// @ts-expect-error so is a nullable one
deepPatch(kiln, { owner: { age: 1 } });
// @ts-expect-error and a dictionary's entry
deepPatch(kiln, { shelves: { [shelf]: { pots: 1 } } });
// @ts-expect-error and an instance
deepPatch(kiln, { clock: { hour: 1 } });
// @ts-expect-error a flap has no bolt
deepPatch(kiln, { door: { kind: 'hatch' } });
// @ts-expect-error and takes none
deepPatch(kiln, { door: { bolt: 'left' } });
// @ts-expect-error the key could be `fuel`
deepPatch(kiln, { fire: { [shelf]: 1 } });
// @ts-expect-error an array would replace the branch
deepPatch({ box: { length: 1, width: 1 } }, { box: [1] });
// @ts-expect-error changes are no promise
deepPatch(kiln, Promise.resolve({}));
// @ts-expect-error `deepUpdate` assigns no readonly key
deepUpdate(kiln, { id: 2 });
// @ts-expect-error at any depth
deepUpdate({ kiln }, { kiln: { id: 2 } });

// What one member leaves behind must suit the next.
declare const mixed: { v: { t: 'a'; note: number } | { t: 'b'; note?: string } };
deepPatch(mixed, { v: { t: 'b', note: 'x' } });
// @ts-expect-error the number would stay
deepPatch(mixed, { v: { t: 'b' } });

interface Tree {
  size: number;
  left?: Tree;
  meta: { parent: Tree | null; depth: number };
}
declare const tree: Tree;
expectTypeOf(
  deepPatch(tree, { left: tree, meta: { depth: 1 } }, {} as DeepChanges<Tree>),
).toEqualTypeOf<Tree>();
// @ts-expect-error the branch may be missing
deepPatch(tree, { left: { size: 1 } });

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const json: Record<string, Json>;
expectTypeOf(deepPatch(json, { a: { b: [1] } }, json)).toEqualTypeOf<Record<string, Json>>();
expectTypeOf(deepPatch(kiln, {} as any)).toEqualTypeOf<Kiln>();
expectTypeOf(deepPatch({} as any, { a: { b: 1 } })).toBeAny();

export const ofAnyBase = <T extends object>(base: T, changes: DeepChanges<T>): T[] => [
  deepPatch(base, changes),
  deepUpdate(base, changes, undefined),
];
export const ofGenericValues = <Data>(state: { data: Data; view: { zoom: number } }, data: Data) =>
  deepPatch(state, { data, view: { zoom: 2 } });
export const ofANarrowerBase = <T extends Kiln>(base: T) =>
  // @ts-expect-error `T` may allow fewer fuels
  deepPatch(base, { fire: { fuel: 'gas' } });
