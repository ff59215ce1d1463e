import type { DeclaredCases } from './internal/changes/allowed.js';

/**
 * Changes for `deepPatch` and `deepUpdate`, without markers: a deep partial, except that
 * a branch that may be missing is given whole, and that a tagged union stays valid.
 *
 * @example
 * type Changes = DeepChanges<{ fan: { speed: number }; timer?: { ms: number } }>;
 * const changes: Changes = { fan: {}, timer: { ms: 900 } };
 * const oven = deepPatch({ fan: { speed: 1 } } as { fan: { speed: number }; timer?: { ms: number } }, changes);
 * //=> { fan: { speed: 1 }, timer: { ms: 900 } }
 */
export type DeepChanges<Base> = DeclaredCases<Base, 'plain'>[Base extends unknown
  ? never
  : 'known'];
