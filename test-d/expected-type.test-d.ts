// The type that is expected of a call reaches its operands.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';

enum Socket {
  Screw,
  Pin,
}
interface Lamp {
  mode: 'on' | 'off';
  watts: number;
  socket?: Socket.Pin;
  at?: [number, number];
  label?: (watts: number) => string;
}
declare const lamp: Lamp;
declare const lamps: Lamp[];
declare const flag: boolean;
const watts = { watts: 40 };
const layer = k.createDeepUnion({ arrays: 'concat' });

export const everyFunction: Lamp[] = [
  k.union(lamp, { mode: 'on', socket: Socket.Pin, at: [1, 2], label: (n) => n.toFixed() }),
  k.unionDefined(lamp, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }),
  k.unionNonNullish(lamp, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }),
  k.unionView(lamp, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }),
  k.disjointUnion(watts, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }),
  k.deepUnion(lamp, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }),
  layer(watts, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }),
  k.unionAll([lamp, { mode: 'on', at: [1, 2], label: (n) => n.toFixed() }]),
  k.unionAllWith([watts, { mode: 'on', label: (n) => n.toFixed() }], () => 0),
  k.unionWith({ mode: 'on', label: (n) => n.toFixed() }, { watts: 1, at: [1, 2] }, () => 0),
  k.unionWith(lamp, { mode: 'on' }, () => 'off'),
  k.intersectionWith(lamp, { mode: 0, watts: 0 }, () => 0 as never),
  k.symmetricDifference({ mode: 'on', old: 1 }, { watts: 1, old: 1, label: (n) => n.toFixed() }),
  k.difference({ mode: 'on', watts: 1, old: 1, label: (n) => n.toFixed() }, ['old']),
  k.intersection({ mode: 'on', watts: 1, old: 1 }, ['mode', 'watts']),
  k.intersection({ mode: 1, watts: 1 }, { mode: 'on', watts: 1 }),
  k.deepDifference({ mode: 'on', watts: 1, old: 1 }, { old: true }),
  k.deepIntersection({ mode: 'on', watts: 1, old: 1 }, { mode: true, watts: true }),
];

type Modes = Record<'hall' | 'desk', Lamp['mode']>;
declare const modes: Modes;
declare const room: keyof Modes;
export const values: Modes[] = [
  k.fromKeys(['hall', 'desk'], 'on'),
  k.intersectionWith(modes, modes, () => 'off'),
  k.unionWith(modes, modes, (a, b) => (a === b ? 'on' : 'off')),
  k.unionAllWith([modes, modes], () => 'off'),
  k.union(modes, { [room]: 'on' }),
];
export const besideText: { mode: Lamp['mode']; name?: string; more?: unknown } = k.fromKeys(
  ['mode'],
  'on',
);
export const callbacks: Pick<Lamp, 'label' | 'at'> = k.union(
  k.fromKeys(['label'], (n) => n.toFixed()),
  k.fromKeys(['at'], [1, 2]),
);

export const atDepth: { house: { hall: Lamp } }[] = [
  k.deepUnion(
    { house: { hall: lamp } },
    { house: { hall: { mode: 'on', label: (n) => n.toFixed() } } },
  ),
  layer({ house: { hall: watts } }, { house: { hall: { mode: 'on', at: [1, 2] } } }),
];

// Every kind of place.
const checked = k.union(watts, { mode: 'on' }) satisfies Lamp;
expectTypeOf(checked).toEqualTypeOf<{ watts: number; mode: 'on' }>();
export const returned = (): Lamp => k.union(lamp, { mode: 'on' });
export const awaited = async (): Promise<Lamp> => k.union(lamp, { mode: 'on' });
export const mapped: Lamp[] = lamps.map((each) => k.union(each, { mode: 'off' }));
export const nested: Lamp = k.union(
  k.unionDefined(watts, { mode: 'on', label: (n) => n.toFixed() }),
  { watts: 1 },
);
export const conditional: Lamp = k.union(
  lamp,
  flag && { mode: 'on' },
  flag ? { mode: 'off' } : null,
);
export const afterAList: Lamp = k.union(lamp, ...lamps, { mode: 'on' });
export const member: { t: 'a'; on: (n: number) => void } | { t: 'b'; on: (s: string) => void } =
  k.union({}, { t: 'a', on: (n) => n.toFixed() });

// It is context only.
expectTypeOf(k.union(watts, { mode: 'on' })).toEqualTypeOf<{ watts: number; mode: string }>();
expectTypeOf(k.fromKeys(['hall'], 'on')).toEqualTypeOf<{ hall: string }>();
declare function keep<Given extends Lamp>(given: Given): Given;
expectTypeOf(keep(k.union(lamp, { note: 'x' })).note).toEqualTypeOf<string>();
// @ts-expect-error a wrong value
export const wrong: Lamp = k.union(lamp, { mode: 'dim' });
export const unfit: { a: 'x' | 1 } = k.unionAllWith(
  [{ a: 1 as const }, { a: 1 as const }],
  // @ts-expect-error the resolver returns what its `left` cannot take
  (left) => (left ? 'x' : 1),
);
// @ts-expect-error a missing key
export const missing: Lamp = k.union({}, { mode: 'on' });
// @ts-expect-error a bad operand
export const bad: unknown = k.union(lamp, Promise.resolve(lamp));
// @ts-expect-error a repeated key
export const repeated: Partial<Lamp> = k.disjointUnion({ watts: 1 }, { watts: 2 });
// @ts-expect-error the expected type of a generic function is no result either
export const cast = <T extends Lamp, U>(): T extends U ? T : U => k.union(lamp, {});

// A method reads its own literal, whatever is expected.
export const counter: { next(): number } = k.union({
  count: 1,
  next() {
    return this.count + 1;
  },
});
export const anything: Record<string, unknown> = k.union({
  count: 1,
  next() {
    expectTypeOf(this.count).toEqualTypeOf<number>();
  },
});

// Type arguments and generic lists are taken as they are given.
expectTypeOf(k.union<[{ a: 1 }, { b: 2 }]>({ a: 1 }, { b: 2 })).toEqualTypeOf<{ a: 1; b: 2 }>();
// @ts-expect-error the operand does not fit the type argument
k.union<[{ a: 1 }, ...{ b: 2 }[]]>({ a: 1 }, { b: 3 });
export const passOn = <List extends k.Operand[]>(...list: List): k.UnionAll<List> =>
  k.union(...list);

// A call inside a call's property.
interface Boat {
  name: string;
  hull: { coat: 'paint' | 'tar'; keel: { metal: 'lead' | 'iron'; ring: (n: number) => string } };
}
declare const boat: Boat;
const { hull } = boat;
export const boats: Boat[] = [
  k.union(boat, { hull: k.union(hull, { coat: 'paint' }) }),
  k.union(boat, { hull: k.union(hull, { keel: k.union(hull.keel, { metal: 'lead' }) }) }),
  k.union(boat, {
    hull: k.union(hull, { keel: k.union(hull.keel, { ring: (n) => n.toFixed() }) }),
  }),
  k.unionDefined(boat, { hull: k.deepUnion(hull, { keel: { metal: 'lead' } }) }),
  k.deepUnion(boat, { hull: k.deepUnion(hull, { coat: 'paint' }) }),
  k.deepUnion(boat, { hull: { keel: k.deepUnion(hull.keel, { metal: 'lead' }) } }),
  layer(boat, { hull: { keel: k.union(hull.keel, { metal: 'lead' }) } }),
  k.unionAll([boat, { hull: k.unionAll([hull, { coat: 'paint' }]) }]),
  k.unionAll([
    boat,
    { hull: k.unionAll([hull, { keel: k.unionAll([hull.keel, { metal: 'lead' }]) }]) },
  ]),
  k.patch(boat, { hull: k.union(hull, { coat: 'paint' }) }),
  k.deepPatch(boat, { hull: { keel: k.union(hull.keel, { metal: 'lead' }) } }),
];
declare const fleet: { byId: Record<string, Boat['hull']> },
  docks: Record<keyof Modes, Boat['hull']>;
declare const id: string;
export const fleets: [typeof fleet, typeof docks] = [
  k.union(fleet, { byId: k.union(fleet.byId, { [id]: k.union(hull, { coat: 'tar' }) }) }),
  k.union(docks, { [room]: k.union(hull, { coat: 'tar' }) }),
];
type Extra<Key> = Key extends string ? { name: Key } : { index: number };
export const besideAConditionalType = <Key>(given: Lamp & Extra<Key>): Pick<Lamp, 'label'> =>
  k.union(given, { label: (n) => n.toFixed() });

// The first operand completes the others in the editor, and is no context for them.
expectTypeOf(k.union(lamp, { mode: 'on' }).mode).toEqualTypeOf<string>();
expectTypeOf(k.deepUnion({ lamp }, { lamp: { at: [1, 2] } }).lamp.at).toEqualTypeOf<number[]>();

// A key takes no context from the keys beside it.
const flagged = k.union({ a: true, b: true }, { other: true }) satisfies Record<'a' | 'b', boolean>;
expectTypeOf(flagged.other).toEqualTypeOf<boolean>();
declare const formats: Record<'long' | 'short', (n: number) => string>;
const stepped = k.union(formats, { step: (by = '') => by }) satisfies typeof formats;
expectTypeOf(stepped.step).toEqualTypeOf<(by?: string) => string>();

// A readonly list is a list.
expectTypeOf(k.union<readonly [{ a: 1 }, { b: 2 }]>({ a: 1 }, { b: 2 })).toEqualTypeOf<{
  a: 1;
  b: 2;
}>();
expectTypeOf(k.unionAll([{ a: 1 }, { b: 2 }] as const)).toEqualTypeOf<{ a: 1; b: 2 }>();
