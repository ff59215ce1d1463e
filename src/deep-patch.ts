import type { ObjectArgument } from '../types/internal/arguments/argument.js';
import type { DeepChangesFor, GivenChanges } from '../types/internal/arguments/deep-changes.js';
import { copyWith } from './internal/copy.js';
import { joinChanges } from './internal/deep/changes.js';
import { everywhere } from './internal/deep/rules.js';
import { startWalk } from './internal/deep/walk.js';
import type { Dict, Key } from './internal/keys.js';
import { requireObject, toObjects } from './internal/operands.js';

const join = /* @__PURE__ */ joinChanges(copyIfChanged);
const rules = /* @__PURE__ */ everywhere({}, join);

/**
 * `base` with nested changes, and of the same type. Whatever did not change is the same
 * reference, `base` itself included. `undefined` is skipped, and arrays are replaced whole.
 *
 * @example
 * const oven = deepPatch({ fan: { speed: 1, on: true }, light: { on: false } }, { fan: { speed: 2 } });
 * //=> { fan: { speed: 2, on: true }, light: { on: false } }
 * //:: { fan: { speed: number; on: boolean }; light: { on: boolean } }
 */
export function deepPatch<
  Base extends ObjectArgument,
  Given extends GivenChanges = [],
  Inferred = true,
>(base: Base, ...changes: DeepChangesFor<Base, Given, false, Inferred>): Base;
export function deepPatch(base: unknown, ...changes: readonly unknown[]): unknown {
  const where = 'deepPatch: argument';
  return join(
    requireObject(base, where),
    toObjects(changes, where, 1),
    rules,
    startWalk('deepPatch'),
  );
}

function copyIfChanged(branch: Dict, differences: [Key, unknown][]): Dict {
  return differences.length > 0 ? copyWith(branch, Object.fromEntries(differences)) : branch;
}
