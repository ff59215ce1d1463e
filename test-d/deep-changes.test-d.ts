// What the two declared types of changes take. Assignability is the point.
import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate, ifPresent, remove, replace } from 'keywise';
import type { DeepChanges, DeepChangesWithMarkers } from 'keywise';

declare function plain<Base>(...changes: NoInfer<DeepChanges<Base>>[]): void;
declare function marked<Base>(...changes: NoInfer<DeepChangesWithMarkers<Base>>[]): void;

expectTypeOf<DeepChanges<{ a: 1; b: { c: 1 } }>>().toEqualTypeOf<{
  a?: 1 | undefined;
  b?: { c?: 1 | undefined } | undefined;
}>();
expectTypeOf<DeepChanges<any>>().toBeAny();

// --- A branch that may be missing is whole at every depth, and is still merged

type Point = { x: number; y: number };
type Store = { type: 'memory'; limit: number } | { type: 'disk'; limit?: string };
type Spare = { spare?: { at: Point; store: Store; data: object } };
const spare = { at: { x: 1, y: 1 }, store: { type: 'disk', limit: '1' }, data: {} } as const;

plain<Spare>({ spare });
// @ts-expect-error a part of the point
plain<Spare>({ spare: { ...spare, at: { x: 1 } } });
// @ts-expect-error the old number would stay
plain<Spare>({ spare: { ...spare, store: { type: 'disk' } } });
// @ts-expect-error a marker is no object
marked<Spare>({ spare: { ...spare, data: remove() } });

// --- Names beside an index signature

type Points = { a: Point; [key: string]: Point | null };
plain<Points>({ a: spare.at, b: null });
// @ts-expect-error another entry may be missing
plain<Points>({ b: { x: 1 } });

// --- Types that ask little

plain<{ a: {}; b: object }>({ a: Symbol(), b: { [Symbol.isConcatSpreadable]: true } });
plain<{ a: {}; b: object }>({ a: 1n, b: { [Symbol.isConcatSpreadable]: undefined } });
plain<{ a: { [Symbol.toStringTag]: string } }>({ a: new Map() });
// @ts-expect-error a marker fits that type only by chance
plain<{ a: { [Symbol.toStringTag]: string } }>({ a: remove() });
// @ts-expect-error a number is no object
plain<{ a: object }>({ a: 1 });
// @ts-expect-error nor is text, though it has a length
plain<{ a: { length: number } }>({ a: 'text' });

// --- An instance takes a change to its required data, but only beside the markers

declare class Queue {
  length: number;
  last: any;
  push(): void;
}
marked<{ queue: Queue }>({ queue: { length: 0 } }, { queue: { last: 1 } });
deepPatch({ queue: new Queue() }, { queue: { last: 1 } });
marked<{ queue: Queue | { length: number } }>({ queue: { length: 0 } });
// @ts-expect-error `DeepChanges` takes it only whole
plain<{ queue: Queue }>({ queue: { length: 0 } });
// @ts-expect-error text would replace it
marked<{ queue: Queue }>({ queue: 'text' });
// @ts-expect-error the key is required
marked<{ queue: Queue }>({ queue: remove() });
// @ts-expect-error the plain member takes no number
marked<{ queue: Queue | { length: string } }>({ queue: { length: 0 } });

// --- The functions take them under a key as they are, also for a type that holds itself

type Tree =
  { kind: 'leaf'; readonly id: number } | { kind: 'fork'; readonly id: number; at: Point };
interface Folder {
  readonly id: number;
  tree: Tree;
  parent?: Folder;
  meta: { owner: Folder };
}
declare const state: { folder: Folder; spare?: Folder };
export function passOn(some: DeepChanges<Folder>, more?: DeepChangesWithMarkers<Folder>) {
  deepUpdate(state, { folder: some }, { folder: more }, { spare: ifPresent(some) });
  deepUpdate(state.folder, more && some);
  deepPatch(state.folder, { ...some, parent: replace(state.folder) });
  // @ts-expect-error it may be missing
  deepPatch(state, { spare: some });
  // @ts-expect-error they are another type's
  deepPatch(state, { folder: {} as DeepChanges<{ id: number; other: 1 }> });
}

// A type may hold its own changes.
interface Draft {
  id: number;
  pending?: DeepChanges<Draft>;
}
export const applied = (draft: Draft): Draft => deepPatch(draft, draft.pending);
