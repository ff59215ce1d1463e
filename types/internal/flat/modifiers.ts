import type { Indexable } from '../compiler/unchecked.js';
import type {
  AreNamed,
  AreSimple,
  Keys,
  Minus,
  Name,
  NamedKeys,
  RequiredKeys,
} from '../keys/keys.js';
import type { IsAny } from '../keys/operands.js';

/**
 * A result with the target's `readonly` put back.
 *
 * A key of an intersection is `readonly` only if every part says so. Hence the
 * three parts: the target's keys, the new keys, and a `readonly` list of the
 * required keys, which takes off `?` and nothing else.
 */
export type WithModifiers<Target, Result extends Indexable> = Result extends unknown
  ? AreSimple<keyof Result> | AreSimple<keyof Target> extends true
    ? WithKeys<
        Result,
        Keys<Target> & ReadonlyKeys<Result> & { [_ in Minus<keyof Result, keyof Target>]?: 0 }
      >
    : IsAny<Result> extends true
      ? Result
      : WithKeys<
          Result,
          OldKeys<Target, keyof Result> &
            NewKeys<Result, Name<NamedKeys<Target>>, keyof Target> &
            RequiredFlags<Result>
        >
  : never;

type WithKeys<Result extends Indexable, All> = { [Key in keyof All]: Result[Key] } & {};

type ReadonlyKeys<Result> = { readonly [Key in keyof Result]: 0 };

type OldKeys<Target, ResultKey> = {
  [Key in keyof Target as Key extends ResultKey ? Key : never]: 0;
};

type NewKeys<Result, OldName, OldKey> = {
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

type RequiredFlags<Result> = { readonly [Key in RequiredKeys<Result> & PropertyKey]: 0 };
