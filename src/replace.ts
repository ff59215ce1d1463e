import type { Literal } from '../types/internal/changes/context.js';
import type { Replace } from '../types/replace.js';
import { REPLACE } from './internal/objects/markers.js';

/**
 * In the changes of `patch`, `deepPatch` or `deepUpdate`, puts this very value under its key: not
 * merged, not copied, and not skipped if it is `undefined`.
 *
 * @example
 * const form: { errors: Record<string, string> } = { errors: { name: 'required' } };
 * const cleared = deepPatch(form, { errors: replace({}) });
 * //=> { errors: {} }
 */
export function replace<Value extends Literal>(value: Value): Replace<Value>;
export function replace(value: unknown): Replace<unknown> {
  return { [Symbol.toStringTag]: REPLACE, [Symbol.replace]: value };
}
