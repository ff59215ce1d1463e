import type { Indexable } from '../compiler/unchecked.js';
import type { AreNamed, AreSimple, KeyFlags, Name, NamedKeys, RequiredKeys } from '../keys/keys.js';
import type { IsAny } from '../keys/operands.js';

/**
 * @file Restores what the result of `update` keeps of its target, and a merge would lose: the
 * `readonly` modifiers and private members.
 */

/**
 * `Result`, with `readonly` put back on the keys that have it in `Target`.
 *
 * It maps over an intersection, where a key is `readonly` only if every part that has it says so.
 * The parts are the target's keys, the new keys, and the required keys. Those are all `readonly`,
 * so that part only takes off `?`. It is built from key names alone: if it also linked to the
 * original properties, the compiler's list of those would double with each source of an `update`.
 *
 * @example WithModifiers<{ readonly a?: 1 }, { a: 2; b: 2 }> //:: { readonly a: 2; b: 2 }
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

/** The keys and modifiers of `All`, with the property types of `Result`. */
type WithKeys<Result extends Indexable, All> = { [Key in keyof All]: Result[Key] } & {};

/**
 * An object with the result's keys, `ResultKey`, that are not among the target's, `OldKey`. `Flags`
 * is the result with the filler `0` for every value.
 *
 * Mapping over `keyof` a union keeps `?` and `readonly`, as `keyof Flags` would, but leaves no
 * reference to `Flags`. With one, the compiler would visit the previous `update` of a chain twice
 * at each step, which doubles the cost each time.
 */
type NewSimpleKeys<Flags, ResultKey, OldKey> = [ResultKey] extends [OldKey]
  ? {}
  : { [Key in keyof (Flags | Record<keyof Flags, 1>) as Exclude<Key, OldKey>]: 0 };

/**
 * An object with the target's keys that are among the result's, `ResultKey`, with the target's `?`
 * and `readonly`. `0` is a filler value.
 */
type OldKeys<Target, ResultKey> = {
  [Key in keyof Target as Key extends ResultKey ? Key : never]: 0;
};

/**
 * An object with the keys of `Result` that the target of `update` lacks; `0` is a filler value.
 * `OldName` is the target's named keys as strings, so that `1` matches `'1'`. An index signature is
 * compared with `OldKey`, all the target's keys.
 */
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

/**
 * An object with the required keys of `Result`, all `readonly`; `0` is a filler value.
 * `& PropertyKey` spells the keys out. They could otherwise stay as `keyof` a user's type, which a
 * generated `.d.ts` may be unable to name.
 */
type RequiredFlags<Result> = { readonly [Key in RequiredKeys<Result> & PropertyKey]: 0 };

/**
 * `Type` if it is a class with private members, and else `unknown`. The test is whether a mapped
 * copy, which loses those members, is still assignable to it.
 *
 * @example IfPrivate<{ a: 1 }> //:: unknown
 */
export type IfPrivate<Type> = { [Key in keyof Type]: Type[Key] } extends Type ? unknown : Type;
