import { DuplicateKeyError } from '../duplicate-key-error.js';
import type { Resolver } from './arguments.js';

/** Runs a merge to its end, and then throws for all the keys that needed resolving. */
export function withoutRepeats<Result>(merge: (resolve: Resolver) => Result): Result {
  const repeated = new Set<unknown>();
  const result = merge((_left, _right, key) => repeated.add(key));
  if (repeated.size) throw new DuplicateKeyError([...repeated]);
  return result;
}
