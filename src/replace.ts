import type { Returning } from '../types/internal/arguments/expected.js';
import type { Literal } from '../types/internal/changes/context.js';
import type { MarkerHint } from '../types/internal/changes/hints.js';
import type { Replace } from '../types/replace.js';
import { REPLACE } from './internal/objects/markers.js';

/**
 * In the changes of `patch`, `deepPatch` or `deepUpdate`, sets the key to this very value. It is
 * not merged, not copied, and not skipped if it is `undefined`.
 *
 * @param value - A whole value of the key's type.
 * @typeParam Expected - Not for users: it lets the editor find the keys' declarations.
 * @typeParam Inferred - Not for users.
 * @see {@link remove} to delete the key.
 * @example
 * const form: { errors: Record<string, string> } = { errors: { name: 'required' } };
 * const cleared = deepPatch(form, { errors: replace({}) });
 * //=> { errors: {} }
 */
export function replace<Value extends Literal, Expected = never, Inferred extends true = true>(
  value: Value | MarkerHint<Expected>,
): Returning<Replace<Value>, Replace<Expected>, Inferred>;
export function replace(value: unknown): Replace<unknown> {
  return { [Symbol.toStringTag]: REPLACE, [Symbol.replace]: value };
}
