import { DuplicateKeyError } from '../duplicate-key-error.js';

type Noting = <Value>(left: unknown, right: Value, key: unknown) => Value;

/** Runs a merge to its end, and then throws for all the keys that needed resolving. */
export function withoutRepeats<Result>(merge: (resolve: Noting) => Result): Result {
  const repeated = new Set<unknown>();
  const result = merge((_left, right, key) => {
    repeated.add(key);
    return right;
  });
  if (repeated.size) throw new DuplicateKeyError([...repeated]);
  return result;
}
