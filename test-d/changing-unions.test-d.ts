// Changes to a union: each member stays what it is, or turns into one. Assignability is the point.
import { deepPatch, deepUpdate, ifPresent, patch, remove, replace } from 'keywise';
import type { DeepChanges, DeepChangesWithMarkers } from 'keywise';

declare function plain<Base>(...changes: NoInfer<DeepChanges<Base>>[]): void;
declare function marked<Base>(...changes: NoInfer<DeepChangesWithMarkers<Base>>[]): void;

type Point = { x: number; y: number };
interface Shared {
  id: number;
  at: Point;
  note?: string;
  home?: Point;
}
type Lamp = Shared & ({ on: false } | { on: true; watts: number; beam: Point });
declare const lamp: Lamp, point: Point, flag: boolean, n: number;

// --- Staying: what every member takes

plain<Lamp>({}, { id: 1, at: { x: 1 } }, { id: undefined, watts: undefined });
marked<Lamp>({ id: replace(1), note: remove() }, { id: 1, at: { x: replace(1) }, home: undefined });
marked<Lamp>({ home: ifPresent({ x: 1 }), beam: ifPresent({ x: 1 }) });
deepUpdate(lamp, { id: replace(1), note: remove(), beam: ifPresent({ x: 1 }) });
patch(lamp, { id: 1, at: point, note: remove(), watts: undefined });
// @ts-expect-error one member lacks it
plain<Lamp>({ id: 1, watts: 1 });
// @ts-expect-error it may be missing
marked<Lamp>({ home: { x: 1 }, note: remove() });
// @ts-expect-error a wrong value in the marker
marked<Lamp>({ home: ifPresent({ x: 'left' }) });
// @ts-expect-error a wrong value beside one
marked<Lamp>({ id: 'one', note: remove() });

// Members may hold different things under one key.
type Holder<One, Other> = { k: 'a'; v: One; note?: 1 } | { k: 'b'; v: Other; note?: 1 };
marked<Holder<1 | 2, 2 | 3>>({ v: 2, note: remove() }, { v: replace(2) });
marked<Holder<Point, { x: number; z: number }>>({ v: { x: 1 }, note: remove() });
marked<Holder<Point, number>>({ v: ifPresent({ x: 1 }) });
patch({} as Holder<1 | 2, 2 | 3>, { v: 2, note: remove() });
deepPatch({} as Holder<Point, number>, { v: ifPresent({ x: 1 }) });
deepPatch({} as Holder<Point, number>, { k: 'a', v: point });
// @ts-expect-error only one member takes it
marked<Holder<1 | 2, 2 | 3>>({ v: 1, note: remove() });
// @ts-expect-error in `patch` too
patch({} as Holder<1 | 2, 2 | 3>, { v: 1, note: remove() });
// @ts-expect-error one member's branch takes no number
marked<Holder<Point, { x: string }>>({ v: ifPresent({ x: 1 }) });
// @ts-expect-error it would leave the other member with a wrong tag
marked<Holder<{ t: 1 }, { t: 2 }>>({ v: ifPresent({ t: 1 }) });
// @ts-expect-error a marker is no object
patch({} as Holder<object, object>, { v: remove() });

// --- Turning: every key whose old value would not do

plain<Lamp>({ on: false }, { on: true, watts: 1, beam: point, at: { x: 1 }, id: undefined });
marked<Lamp>({ on: false, watts: remove(), beam: undefined, home: ifPresent({ x: 1 }) });
marked<Lamp>({ on: replace(true), watts: 1, beam: point, note: remove(), id: undefined });
deepUpdate(lamp, { on: false, watts: remove() });
patch(lamp, { on: false, watts: remove(), home: ifPresent({ x: 1 }) });
// @ts-expect-error one member has no beam to merge into
plain<Lamp>({ on: true, watts: 1, beam: { x: 1 } });
// @ts-expect-error `undefined` is skipped
plain<Lamp>({ on: true, watts: undefined, beam: point });
// @ts-expect-error a key of the other member
plain<Lamp>({ on: false, watts: 1 });
// @ts-expect-error in `patch` too
patch(lamp, { on: false, watts: 1 });

// A branch is merged into whichever the old member has.
type Place = Holder<{ x: number; old: 1 }, Point>;
plain<Place>({ k: 'b', v: { y: 1 } }, { k: 'a', v: { old: 1 } });
// @ts-expect-error one member has no `y`
plain<Place>({ k: 'b', v: { x: 1 } });
// @ts-expect-error the number would stay
plain<Holder<{ x: number }, { x?: string }>>({ k: 'b', v: {} });

// Any value but `undefined` will do for `unknown`.
type Opaque = { k: 'a' } | { k: 'b'; v: unknown };
patch({} as Opaque, { k: 'b', v: 1 });
patch({} as Opaque, { k: 'b', v: replace(undefined) });
deepPatch({} as Opaque, { k: 'b', v: null }, { k: 'b', v: { any: 1 } });

// --- A tag that is a union, or optional

type Mode = { mode: 'a'; id: number } | { mode: 'b'; id: number } | { mode: 'c'; id: number; c: 1 };
declare const mode: 'a' | 'b';
marked<Mode>({ mode }, {} as { mode?: 'a'; id: number }, {} as { mode?: 'b' });
plain<Mode>({ mode }, {} as { mode?: 'a'; id: number });
patch({} as Mode, { mode });
deepPatch({ at: {} as Mode }, { at: { mode } });
plain<{ at: { x: 1; y: 1 } } | { at: { x: 2; y: 1 }; far?: true }>({} as { at?: { x: 2 } });
// @ts-expect-error it may turn without the key that it needs
plain<Mode>({} as { mode?: 'c' });
// @ts-expect-error a wrong value beside it
plain<Mode>({} as { mode?: 'a'; id: string });

// --- A union that may be missing is given whole

type Maybe = { lamp?: Lamp | { on: 'auto'; id: number | undefined; at: Point; beam?: Point } };
plain<Maybe>({ lamp: { on: false, id: 1, at: point } }, { lamp: { on: 'auto', id: 1, at: point } });
plain<{ v?: Holder<1 | undefined, 1 | undefined> }>({ v: { k: 'a', v: undefined } });
// @ts-expect-error a key that every member has is still needed
plain<Maybe>({ lamp: { on: false, at: point } });
// @ts-expect-error and whole
plain<Maybe>({ lamp: { on: false, id: 1, at: { x: 1 } } });
// @ts-expect-error `undefined` would be stored
plain<Maybe>({ lamp: { on: false, id: undefined, at: point } });
// @ts-expect-error and so would a marker
marked<Maybe>({ lamp: { on: false, id: replace(1), at: point } });
// @ts-expect-error text is no member, though it has a length
plain<{ v: { length: number; a?: 1 } | { length: number; b?: 1 } }>({ v: 'text' });
// @ts-expect-error a key that may hold `undefined` is needed all the same
plain<{ v?: Holder<1 | undefined, 1 | undefined> }>({ v: { k: 'a' } });

// --- A computed key may need the new member

type Row = { k: 'text'; [index: number]: string } | { k: 'any'; [index: number]: string | 0 };
patch({} as Row, { k: 'any', [n]: 0 });
// @ts-expect-error the other member takes only text
patch({} as Row, { [n]: 0 });

// --- `remove()` for a key that only some members require

patch({} as { k: 'a'; v: 1 } | { k: 'b'; v?: 1 }, { k: 'b', v: remove() });
patch({} as { v?: unknown }, { v: flag ? 1 : remove() });
// @ts-expect-error it may be the member that requires it
patch({} as { k: 'a'; v: unknown } | { k: 'b'; v?: unknown }, { v: remove() });

// --- A change has `Object`'s members without naming them

type Price = { cents: number; note?: 1; valueOf(): number } & ({ k: 'a'; a: 1 } | { k: 'b'; b: 1 });
deepPatch({} as Price, { cents: 1, note: remove() });
