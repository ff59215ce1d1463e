import { DuplicateKeyError } from '../duplicate-key-error.js';

/** @file The check of `disjointUnion` that no key is repeated, for objects and for maps. */

/** A resolver that records the repeated key and returns the right value. */
type RecordingResolver = <Value>(left: unknown, right: Value, key: unknown) => Value;

/**
 * Returns the result of `merge`, unless it called `resolve` for a repeated key. Then it throws one
 * `DuplicateKeyError`, once the merge has ended, so that the error lists all such keys.
 */
export function withoutRepeats<Result>(merge: (resolve: RecordingResolver) => Result): Result {
  const repeated = new Set<unknown>();
  const result = merge((_left, right, key) => {
    repeated.add(key);
    return right;
  });
  if (repeated.size) throw new DuplicateKeyError([...repeated]);
  return result;
}
