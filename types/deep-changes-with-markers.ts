import type { CaseKey } from './internal/compiler/deferral.js';
import type { DeclaredCases } from './internal/changes/allowed.js';

/**
 * Like a deep `Partial` that may also hold `replace`, `remove` and `ifPresent`, for a function that
 * passes changes on to `deepPatch` or `deepUpdate`.
 *
 * @see {@link DeepChanges} for changes that are plain data.
 * @example
 * type Oven = { heat: number; timer?: { ms: number } };
 * const set = (oven: Oven, changes: DeepChangesWithMarkers<Oven>) => deepPatch(oven, changes);
 * const oven = set({ heat: 180, timer: { ms: 900 } }, { timer: remove() });
 * //=> { heat: 180 }
 */
export type DeepChangesWithMarkers<Base> = DeclaredCases<Base, 'marked'>[CaseKey<Base>];
