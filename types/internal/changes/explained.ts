import type { LacksKey } from '../arguments/unknown-keys.js';
import type { KeyName, Refusal, RefusalFor } from '../arguments/refusals.js';
import type { Having, Lookup, LookupInEach } from '../compiler/unchecked.js';
import type { AcceptedByAll, IsSingle } from '../compiler/unions.js';
import type { IsDeferred } from '../compiler/deferral.js';
import type { OldValue, ValueAt } from '../flat/rule/properties.js';
import type { AreNamed, NamedKeys, SignatureKeys } from '../keys/keys.js';
import type { KindOf } from '../keys/kinds.js';
import type { IsAny } from '../keys/operands.js';
import type { InPlace } from './allowed.js';
import type { Enterable } from './branches.js';
import type { BranchHint } from './hints.js';
import type { IfPresent, InnerOf } from './markers.js';
import type { Demanded } from './mirror.js';
import type { Allowing, Nested } from './modes.js';

/**
 * @file The type that wrong changes are checked against, so that the compiler's message is short
 * and says what to do. It decides nothing, and is computed only once `ChangeFaults` has found an
 * error.
 *
 * 1. A key that is right becomes `unknown`.
 * 2. The compiler follows a literal's named keys and reports the wrong one, so those keep their
 *    shape.
 * 3. It does not follow a marker or a computed key, so what is inside one becomes a `Summary`, a
 *    sentence.
 *
 * For `{ n: 1, card: ifPresent({ dnoe: true }) }` it is `{ n: unknown; card: "keywise: the key
 * 'dnoe' is not in the base" }`.
 */

/** A position in the changes, with all that is needed to explain an error there. */
interface Place<Key, Old, Demand, Mode, Levels> {
  /** The key that a message names; `never` at the top. */
  key: Key;
  /** The old object, or union of objects, that is being changed here. */
  old: Old;
  /** The type that the change here must be assignable to. */
  demand: Demand;
  mode: Mode;
  /**
   * A tuple whose length is the depth. It stops a descent that would not end on a recursive type.
   */
  levels: Levels;
}

/** The constraint for any `Place`, a position in the changes. The `0`s are dummy type arguments. */
type AnyPlace = Having<keyof Place<0, 0, 0, 0, 0>>;

/**
 * The position at the root of an argument, where the search for errors starts. `Faults` is the
 * argument's wrong changes to `Base`.
 */
type Top<Base, Faults, Mode> = Place<never, Base, Demanded<Base, Faults, Mode>, Mode, []>;

/**
 * The position `At` in the changes, moved to its property `Key`: the old object stays the same, and
 * the expected type becomes the one for that key. `Levels` counts the depth.
 */
type AtKey<At extends AnyPlace, Key, Levels = At['levels']> = Place<
  Key,
  At['old'],
  LookupInEach<Extract<At['demand'], object>, Key>,
  At['mode'],
  Levels
>;

/**
 * The position `At` in the changes, moved inside the value there. The old objects become those in
 * `Property`, the key's old type, and `Demand` is the type expected of the nested changes.
 */
type Entered<At extends AnyPlace, Property, Demand = At['demand']> = Place<
  At['key'],
  Enterable<Property>,
  Demand,
  At['mode'],
  At['levels']
>;

/**
 * A type that rejects `Faults`, the wrong members of an argument, with a readable message. For one
 * object it has the same keys, with an error message under each wrong one. For a union it is `All`,
 * the messages alone. If a type parameter defers those, it is the intersection of the types that
 * the members were checked against.
 *
 * @example Explained<{ a: 1 }, { a: 1; b: 2 }, 'flat'>
 *   //:: { a: unknown; b: Refusal<'b', 'notInBase'> }
 */
export type Explained<
  Base,
  Faults,
  Mode,
  All = Faults extends unknown ? Summary<Top<Base, Faults, Mode>, Faults> : never,
> =
  IsDeferred<All, Mode> extends true
    ? AcceptedByAll<
        Faults extends unknown ? (changes: Demanded<Base, Faults, Mode>) => void : never
      >
    : IsSingle<Faults> extends true
      ? InShape<Top<Base, Faults, Mode>, Faults>
      : All;

/** Any of keywise's error messages. */
type Sentence = `keywise: ${string}`;

/**
 * The type that rejects one object of wrong `Changes` at the position `At`: the same keys, with a
 * message or the expected type under each wrong one, so that the compiler points at that key. If it
 * has a computed key, or no single key is to blame, it is the messages alone, in a union with a
 * type that keeps the editor's completions.
 */
type InShape<At extends AnyPlace, Changes> = [
  Summary<At, Changes>,
  AreNamed<keyof Changes>,
] extends [Problems<At, Changes>, true]
  ? { [Key in keyof Changes]: Shown<AtKey<At, Key>, Changes[Key]> } & {}
  : Summary<At, Changes> | BranchHint<At['old'], Changes>;

/**
 * What the `Value` under one key, at the position `At`, is checked against to word its error:
 * `unknown` if it has no `Wrong` members, and for a nested object, its keys treated likewise. A
 * value that only has the wrong type gets the expected one, for the compiler's usual message. Any
 * other gets one of keywise's messages.
 */
type Shown<At extends AnyPlace, Value, Wrong = WrongMembers<At, Value>> = [Wrong] extends [never]
  ? unknown
  : [IsSingle<Value>, IsEntered<At, Wrong>] extends [true, true]
    ? InShape<Entered<At, OldValue<At['old'], At['key']>>, Value>
    : [Problem<At, Wrong>, Extract<Wrong, At['demand']>] extends [
          Needing<At['key'], unknown>,
          never,
        ]
      ? At['demand']
      : | Problem<At, Wrong>
        | BranchHint<Enterable<OldValue<At['old'], At['key']>>, Extract<Value, object>>;

/**
 * The error messages for an object of `Changes` at the position `At`, as a flat union: those
 * `Found` under its keys. If no key is wrong by itself, it says that the changes together break a
 * union, or names the type that is needed.
 */
type Summary<At extends AnyPlace, Changes, Found = Problems<At, Changes>> = [Found] extends [
  RefusalFor<'breaksUnion'>,
]
  ? [IsSingle<At['old']>, Changes] extends [false, At['old']]
    ? Refusal<At['key'], 'mixesUnion'>
    : [Found] extends [never]
      ? IsSingle<At['old']> extends true
        ? Needing<At['key'], At['old']>
        : Refusal<At['key'], 'breaksUnion'>
      : Found
  : Found;

/**
 * The error messages for all keys of `Changes`, down to five levels. Named keys and index
 * signatures are asked apart, as `string` would absorb the names in a union.
 */
type Problems<At extends AnyPlace, Changes> = At['levels']['length'] extends 5
  ? never
  : | ProblemsUnder<At, Changes, NamedKeys<Changes>>
    | ProblemsUnder<At, Changes, SignatureKeys<Changes>>;

/** The error messages for the values of `Changes` under each of `Key`. */
type ProblemsUnder<At extends AnyPlace, Changes, Key> = Key extends keyof Changes
  ? Problem<AtKey<At, Key, [...At['levels'], 0]>, WrongMembers<AtKey<At, Key>, Changes[Key]>>
  : never;

/**
 * The members of the change `Value` that are wrong at the position `At`, or `never` if a type
 * parameter keeps the compiler from telling.
 */
type WrongMembers<At extends AnyPlace, Value> =
  IsDeferred<Failing<At, Value>, At['mode']> extends true ? never : Failing<At, Value>;

/**
 * The members of the change `Value` that are wrong for the property `At['key']` of the object
 * `At['old']`: those that are not assignable to the type expected there, `At['demand']`. In a deep
 * change to an object that is no union, a member must also be assignable to that property of
 * `InPlace`, the type of all the changes that the object allows.
 */
type Failing<At extends AnyPlace, Value> = Value extends At['demand']
  ? [IsSingle<At['old']>, At['mode']] extends [true, Nested]
    ? Exclude<Value, Lookup<[InPlace<At['old'], Allowing<At['mode']>>, At['key']]>>
    : never
  : Value;

/**
 * The error message for each member of `Wrong`, the rejected values under one key, whose position
 * is `At` and whose old type is `Property`. If the type expected there is already a message, it is
 * that. Otherwise it comes from inside an `ifPresent` or a nested object, or says what the key
 * needs.
 */
type Problem<
  At extends AnyPlace,
  Wrong,
  Property = ValueAt<At['old'], At['key']>,
> = Wrong extends unknown
  ? [Extract<At['demand'], Sentence>] extends [never]
    ? Wrong extends IfPresent<infer Inner>
      ? InsideMarker<Entered<At, Property, InnerOf<At['demand']>>, Inner>
      : IsEntered<At, Wrong> extends true
        ? Summary<Entered<At, Property>, Wrong>
        : [KindOf<Wrong>, IsAny<Property>, IsList<NonNullable<Property>>] extends [
              'plain',
              false,
              true,
            ]
          ? Refusal<At['key'], 'holdsArray'>
          : Wrong extends At['demand']
            ? Refusal<At['key'], 'breaksUnion'>
            : Needing<At['key'], At['demand']>
    : [At['demand'], boolean] extends [RefusalFor<'mayBeMissing'>, LacksKey<At['old'], At['key']>]
      ? Refusal<At['key'], 'breaksUnion'>
      : Extract<At['demand'], Sentence>
  : never;

type IsList<Type> = [Type] extends [never] ? false : Type extends readonly unknown[] ? true : false;

/** The error messages for `Inner`, the argument of a wrong `ifPresent`. */
type InsideMarker<At extends AnyPlace, Inner> = [At['demand']] extends [Sentence]
  ? At['demand']
  : Inner extends unknown
    ? Summary<At, Inner>
    : never;

/**
 * Whether an error in the change `Value` is to be looked for under its keys: the mode is deep,
 * `Value` is a plain object that can be merged into the old value, and the type expected at its
 * position `At` is not already an error message.
 */
type IsEntered<At extends AnyPlace, Value> = [
  At['mode'],
  KindOf<Value>,
  Extract<At['demand'], Sentence>,
] extends [Nested, 'plain', never]
  ? [Enterable<ValueAt<At['old'], At['key']>>] extends [never]
    ? false
    : true
  : false;

/**
 * The error message that `Key` needs a value of `Type`. It is a tuple of a sentence and the type,
 * as a string cannot spell a type out.
 */
type Needing<Key, Type> = Key | Type extends unknown
  ? [`keywise: ${KeyName<Key>} needs`, Type]
  : never;
