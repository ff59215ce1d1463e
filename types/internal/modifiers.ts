import type { AreNamed, Name, NamedKeys, RequiredKeys } from './keys.js';
import type { IsAny } from './operands.js';

/**
 * A result with the target's `readonly` put back.
 *
 * A key of an intersection is `readonly` only if every part says so. Hence the
 * three parts: the target's keys, the new keys, and a `readonly` list of the
 * required keys, which takes off `?` and nothing else.
 */
export type WithModifiers<Target, Result> = Result extends unknown
  ? IsAny<Result> extends true
    ? Result
    : {
        [
          Key in keyof (Kept<Target, keyof Result> &
            Added<Result, Name<NamedKeys<Target>>, keyof Target> &
            Sure<Result>)
        ]: Result[Key & keyof Result];
      }
  : never;

type Kept<Target, ResultKey> = { [Key in keyof Target as Key extends ResultKey ? Key : never]: 0 };

type Added<Result, OldName, OldKey> = {
  [
    Key in keyof Result as AreNamed<Key> extends true
      ? Name<Key> extends OldName
        ? never
        : Key
      : Key extends OldKey
        ? never
        : Key
  ]: 0;
};

type Sure<Result> = { readonly [Key in RequiredKeys<Result> & PropertyKey]: 0 };
