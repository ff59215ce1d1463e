/*
 * What wrong changes are held against, so that the compiler's message is short and names the cure.
 * It decides nothing, and runs only once `parameters.ts` has found a fault.
 *
 * 1. A key that is right becomes `unknown`.
 * 2. The compiler follows a literal's named keys and reports the wrong one, so those keep their shape.
 * 3. It does not follow a marker or a computed key, so what is below one becomes a `Summary`, a sentence.
 *
 * For `{ n: 1, card: ifPresent({ dnoe: true }) }` it is
 * `{ n: unknown; card: "keywise: the key 'dnoe' is not in the base" }`.
 */
import type { IsUnknown } from '../arguments/unknown-keys.js';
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
 * A place in the changes. `Old` are the branches that it is in, `Demand` is its mirror, and `Levels`
 * counts the way down, which on a type that holds itself would not end.
 */
interface Place<Key, Old, Demand, Mode, Levels> {
  key: Key;
  old: Old;
  demand: Demand;
  mode: Mode;
  levels: Levels;
}

type AnyPlace = Having<keyof Place<0, 0, 0, 0, 0>>;

type Top<Base, Faults, Mode> = Place<never, Base, Demanded<Base, Faults, Mode>, Mode, []>;

/** One key of the object at a place. */
type AtKey<At extends AnyPlace, Key, Levels = At['levels']> = Place<
  Key,
  At['old'],
  LookupInEach<Extract<At['demand'], object>, Key>,
  At['mode'],
  Levels
>;

/** The object under that key, which is merged into `Property`. */
type Entered<At extends AnyPlace, Property, Demand = At['demand']> = Place<
  At['key'],
  Enterable<Property>,
  Demand,
  At['mode'],
  At['levels']
>;

/** `Faults` are the wrong members of an argument. Where a type parameter stalls this, the mirror stands. */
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

type Sentence = `keywise: ${string}`;

/** Step 2, for an object of wrong changes. */
type InShape<At extends AnyPlace, Changes> = [
  Summary<At, Changes>,
  AreNamed<keyof Changes>,
] extends [Problems<At, Changes>, true]
  ? { [Key in keyof Changes]: Shown<AtKey<At, Key>, Changes[Key]> } & {}
  : Summary<At, Changes> | BranchHint<At['old'], Changes>;

/** Step 1, or what stands for a wrong value. */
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

/** Step 3. Where no key is wrong by itself, the changes as a whole break a union. */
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

/** Names and signatures are asked apart, as `string` would swallow the names. */
type Problems<At extends AnyPlace, Changes> = At['levels']['length'] extends 5
  ? never
  : | ProblemsUnder<At, Changes, NamedKeys<Changes>>
    | ProblemsUnder<At, Changes, SignatureKeys<Changes>>;

type ProblemsUnder<At extends AnyPlace, Changes, Key> = Key extends keyof Changes
  ? Problem<AtKey<At, Key, [...At['levels'], 0]>, WrongMembers<AtKey<At, Key>, Changes[Key]>>
  : never;

/** The members of a value that do not fit their mirror, or that the base does not allow. */
type WrongMembers<At extends AnyPlace, Value> =
  IsDeferred<Failing<At, Value>, At['mode']> extends true ? never : Failing<At, Value>;

type Failing<At extends AnyPlace, Value> = Value extends At['demand']
  ? [IsSingle<At['old']>, At['mode']] extends [true, Nested]
    ? Exclude<Value, Lookup<[InPlace<At['old'], Allowing<At['mode']>>, At['key']]>>
    : never
  : Value;

/** What is wrong with each of these values. */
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
    : [At['demand'], boolean] extends [RefusalFor<'mayBeMissing'>, IsUnknown<At['old'], At['key']>]
      ? Refusal<At['key'], 'breaksUnion'>
      : Extract<At['demand'], Sentence>
  : never;

type IsList<Type> = [Type] extends [never] ? false : Type extends readonly unknown[] ? true : false;

type InsideMarker<At extends AnyPlace, Inner> = [At['demand']] extends [Sentence]
  ? At['demand']
  : Inner extends unknown
    ? Summary<At, Inner>
    : never;

/** Whether the mirror of a value is that of its keys. */
type IsEntered<At extends AnyPlace, Value> = [
  At['mode'],
  KindOf<Value>,
  Extract<At['demand'], Sentence>,
] extends [Nested, 'plain', never]
  ? [Enterable<ValueAt<At['old'], At['key']>>] extends [never]
    ? false
    : true
  : false;

/** A sentence cannot spell a type out, so the type stands beside it. */
type Needing<Key, Type> = Key | Type extends unknown
  ? [`keywise: ${KeyName<Key>} needs`, Type]
  : never;
