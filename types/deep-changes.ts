import type { BaseChanges } from './internal/changes/allowed.js';
import type { IsAny } from './internal/keys/operands.js';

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
export type DeepChanges<Base> = {
  known: Partial<Base>;
  [concrete: number]: IsAny<Base> extends true ? Base : BaseChanges<Base, 'plain'>;
}[Base extends unknown ? never : 'known'];
