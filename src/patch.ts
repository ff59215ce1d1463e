import type { ObjectArgument } from '../types/internal/arguments/argument.js';
import type { ChangesFor } from '../types/internal/arguments/changes.js';
import { copyWith } from './internal/copy.js';
import { mergeUnless } from './internal/merge.js';
import { requireObject, toObject } from './internal/operands.js';
import { isUndefined } from './internal/skips.js';

/**
 * A copy of `base`, of the same type and class, with some keys replaced. A change
 * that is `undefined` is skipped.
 *
 * @example
 * const oven = patch({ heat: 180, fan: true }, { heat: 220, fan: undefined });
 * //=> { heat: 220, fan: true }
 * //:: { heat: number; fan: boolean }
 */
export function patch<Base extends ObjectArgument, Changes extends ChangesFor<Base, Changes>>(
  base: Base,
  changes: Changes,
): Base;
export function patch(base: unknown, changes: unknown): unknown {
  const where = 'patch: argument';
  const object = requireObject(base, where);
  return copyWith(object, mergeUnless([toObject(changes, where, 1)], isUndefined));
}
