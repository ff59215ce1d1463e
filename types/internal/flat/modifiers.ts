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
 * The parts are the target's keys, the new keys, and the required keys, all `readonly`, which takes
 * off `?` and nothing else. That last part is not homomorphic: if two parts carried a key's
 * declaration, each further source would double the number of declarations.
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
 * An object with the result's keys that are not among the target's, `OldKey`. `Flags` is the
 * result's `KeyFlags`. Mapping over `keyof` a union keeps the modifiers, as `keyof Flags` would,
 * but leaves no reference to `Flags`, through which each `update` would walk the previous one
 * twice.
 */
type NewSimpleKeys<Flags, ResultKey, OldKey> = [ResultKey] extends [OldKey]
  ? {}
  : { [Key in keyof (Flags | Record<keyof Flags, 1>) as Exclude<Key, OldKey>]: 0 };

/** An object with the target's keys that the result still has, with the target's modifiers. */
type OldKeys<Target, ResultKey> = {
  [Key in keyof Target as Key extends ResultKey ? Key : never]: 0;
};

/**
 * `NewSimpleKeys` for keys of any kind. A named key is compared as a string with the target's
 * `OldName`, so that `1` matches `'1'`, and an index signature with its `OldKey`.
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
 * An object with the required keys of `Result`, all `readonly`. `& PropertyKey` turns them into
 * literals, where `keyof Source` could not be named in an emitted declaration.
 */
type RequiredFlags<Result> = { readonly [Key in RequiredKeys<Result> & PropertyKey]: 0 };

/**
 * `Type` if it is a class with private members, and else `unknown`. The test is whether a mapped
 * copy, which loses those members, is still assignable to it.
 *
 * @example IfPrivate<{ a: 1 }> //:: unknown
 */
export type IfPrivate<Type> = { [Key in keyof Type]: Type[Key] } extends Type ? unknown : Type;
