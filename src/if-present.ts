import type { Returning } from '../types/internal/arguments/expected.js';
import type { Literal } from '../types/internal/changes/context.js';
import type { MarkerHint } from '../types/internal/changes/hints.js';
import type { IfPresent } from '../types/if-present.js';
import { IF_PRESENT, toChanges } from './internal/objects/markers.js';

/**
 * In the changes of `patch`, `deepPatch` or `deepUpdate`, changes the object under the key if there
 * is one, and else does nothing.
 *
 * @param changes - The changes to that object.
 * @typeParam Expected - Not for users: it lets the editor find the keys' declarations.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If `changes` is a marker, or anything else that is no operand.
 * @see {@link replace} to set the object whole.
 * @example
 * const cards: Record<string, { title: string; done: boolean }> = { a: { title: 'Bake', done: false } };
 * const ticked = deepPatch(cards, { a: ifPresent({ done: true }), b: ifPresent({ done: true }) });
 * //=> { a: { title: 'Bake', done: true } }
 */
export function ifPresent<Changes extends Literal, Expected = never, Inferred extends true = true>(
  changes: Changes | MarkerHint<Expected>,
): Returning<IfPresent<Changes>, IfPresent<Expected>, Inferred>;
export function ifPresent(changes: unknown): IfPresent<unknown> {
  const checked = toChanges(changes, 'ifPresent: argument', 0);
  return { [Symbol.toStringTag]: IF_PRESENT, [Symbol.match]: checked };
}
