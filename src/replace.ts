import type { Literal } from '../types/internal/changes/context.js';
import type { Replace } from '../types/replace.js';
import { REPLACE } from './internal/objects/markers.js';

/**
 * Like an assignment, in the changes of `patch`, `deepPatch` or `deepUpdate`: sets the key to this
 * very value. It is not merged, not copied, and not skipped if it is `undefined`.
 *
 * @param value - A whole value of the key's type.
 * @see {@link remove} to delete the key.
 * @example
 * const form: { errors: Record<string, string> } = { errors: { name: 'required' } };
 * const cleared = deepPatch(form, { errors: replace({}) });
 * //=> { errors: {} }
 */
export function replace<Value extends Literal>(value: Value): Replace<Value>;
export function replace(value: unknown): Replace<unknown> {
  return { [Symbol.toStringTag]: REPLACE, [Symbol.replace]: value };
}
