import type { CaseKey } from './internal/compiler/deferral.js';
import type { DeclaredCases } from './internal/changes/allowed.js';

/**
 * Like a deep `Partial`, as `deepPatch` and `deepUpdate` take it: an object that may be missing
 * must be complete, and a tagged union must stay valid.
 *
 * @see {@link DeepChangesWithMarkers} to allow `replace`, `remove` and `ifPresent`.
 * @example
 * type Oven = { fan: { speed: number }; timer?: { ms: number } };
 * const cold: Oven = { fan: { speed: 1 } };
 * const changes: DeepChanges<Oven> = { fan: {}, timer: { ms: 900 } };
 * const oven = deepPatch(cold, changes);
 * //=> { fan: { speed: 1 }, timer: { ms: 900 } }
 */
export type DeepChanges<Base> = DeclaredCases<Base, 'plain'>[CaseKey<Base>];
