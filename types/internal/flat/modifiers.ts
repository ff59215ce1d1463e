import type { Indexable } from '../compiler/unchecked.js';
import type { AreNamed, AreSimple, KeyFlags, Name, NamedKeys, RequiredKeys } from '../keys/keys.js';
import type { IsAny } from '../keys/operands.js';

/**
 * A result with the target's `readonly` put back.
 *
 * A key of an intersection is `readonly` only if every part says so. Hence the
 * three parts: the target's keys, the new keys, and a `readonly` list of the
 * required keys, which takes off `?` and nothing else. That list has bare keys: were
 * a declaration in two parts, each further source would double their number.
 */
export type WithModifiers<Target, Result> = Result extends unknown
  ? AreSimple<keyof Result> | AreSimple<keyof Target> extends true
    ? WithKeys<
        Result & {},
        KeyFlags<Target> &
          NewSimpleKeys<KeyFlags<Result>, keyof Result, keyof Target> &
          RequiredFlags<Result>
      >
    : IsAny<Result> extends true
      ? Result
      : WithKeys<
          Result & {},
          OldKeys<Target, keyof Result> &
            NewKeys<Result, Name<NamedKeys<Target>>, keyof Target> &
            RequiredFlags<Result>
        >
  : never;

type WithKeys<Result extends Indexable, All> = { [Key in keyof All]: Result[Key] } & {};

/**
 * The keys that the target lacks. `keyof` a union keeps their modifiers, as `keyof Flags` would, but
 * the mapped type then holds no `Flags`, through which each `update` would walk the last one twice.
 */
type NewSimpleKeys<Flags, ResultKey, OldKey> = [ResultKey] extends [OldKey]
  ? {}
  : { [Key in keyof (Flags | Record<keyof Flags, 1>) as Exclude<Key, OldKey>]: 0 };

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

/** The intersection spells the keys out, where `keyof Source` could not be named in a declaration. */
type RequiredFlags<Result> = { readonly [Key in RequiredKeys<Result> & PropertyKey]: 0 };

/** A class with private members, which no mapped type has; `unknown` for any other type. */
export type IfPrivate<Type> = { [Key in keyof Type]: Type[Key] } extends Type ? unknown : Type;
