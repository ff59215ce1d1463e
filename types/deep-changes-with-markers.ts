import type { DeclaredCases } from './internal/changes/allowed.js';

/**
 * `DeepChanges` that may also hold `replace`, `remove` and `ifPresent`, for a function that passes
 * changes on to `deepPatch` or `deepUpdate`.
 *
 * @example
 * type Oven = { heat: number; timer?: { ms: number } };
 * const set = (oven: Oven, changes: DeepChangesWithMarkers<Oven>) => deepPatch(oven, changes);
 * const oven = set({ heat: 180, timer: { ms: 900 } }, { timer: remove() });
 * //=> { heat: 180 }
 */
export type DeepChangesWithMarkers<Base> = DeclaredCases<Base, 'marked'>[Base extends unknown
  ? never
  : 'known'];
