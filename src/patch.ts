import type { ChangesFor } from '../types/internal/changes.js';
import type { Keyed } from '../types/internal/operands.js';
import { merge, mergeUnless } from './internal/merge.js';
import { requireObject, toObject } from './internal/operands.js';
import { isUndefined } from './internal/skips.js';

/**
 * A copy of `base`, of the same type, with some keys replaced. A change that
 * is `undefined` is skipped.
 *
 * @example
 * const oven = patch({ heat: 180, fan: true }, { heat: 220, fan: undefined });
 * //=> { heat: 220, fan: true }
 * //:: { heat: number; fan: boolean }
 */
export function patch<Base extends Keyed, Changes extends ChangesFor<Base, Changes>>(
  base: Base,
  changes: Changes,
): Base;
export function patch(base: unknown, changes: unknown): unknown {
  const where = 'patch: argument';
  const copy = merge([requireObject(base, where)], where);
  return mergeUnless(copy, [toObject(changes, where, 1)], isUndefined);
}
