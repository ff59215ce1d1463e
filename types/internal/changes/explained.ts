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
import type { KeyName, Refusal } from '../compiler/checked.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { AcceptedByAll, IsSingle } from '../compiler/unions.js';
import type { IsWaiting } from '../compiler/waiting.js';
import type { OldValue, ValueAt } from '../flat/held.js';
import type { AreNamed, NamedKeys, SignatureKeys } from '../keys/keys.js';
import type { KindOf } from '../keys/kinds.js';
import type { IsAny } from '../keys/operands.js';
import type { InPlace } from './allowed.js';
import type { Enterable } from './branches.js';
import type { BreaksTheUnion } from './guard.js';
import type { BranchHint } from './hints.js';
import type { IfPresent, InnerOf } from './markers.js';
import type { Demanded } from './mirror.js';
import type { Allowing, Nested } from './modes.js';

/** `Faults` are the wrong members of an argument. Where a type parameter stalls this, the mirror stands. */
export type Explained<Base, Faults, Mode, All = Summaries<Base, Faults, Mode>> =
  IsWaiting<All, Mode> extends true
    ? AcceptedByAll<
        Faults extends unknown ? (changes: Demanded<Base, Faults, Mode>) => void : never
      >
    : IsSingle<Faults> extends true
      ? InShape<never, Base, Faults, Demanded<Base, Faults, Mode>, Mode>
      : All;

type Summaries<Base, Faults, Mode> = Faults extends unknown
  ? Summary<never, Base, Faults, Demanded<Base, Faults, Mode>, Mode>
  : never;

type Sentence = `keywise: ${string}`;

/** Step 2, for wrong `Changes` to the branches `Old` under `Key`. `Demand` is their mirror. */
type InShape<Key, Old, Changes, Demand, Mode, All = Summary<Key, Old, Changes, Demand, Mode>> = [
  All,
  AreNamed<keyof Changes>,
] extends [Problems<Old, Changes, Demand, Mode>, true]
  ? { [Each in keyof Changes]: Shown<Each, Old, Changes[Each], Under<Demand, Each>, Mode> } & {}
  : All | BranchHint<Old, Changes>;

type Shown<
  Key,
  Old,
  Value,
  Demand,
  Mode,
  Wrong = WrongMembers<Key, Old, Value, Demand, Mode>,
  Found = Problem<Key, Old, Wrong, Demand, Mode>,
> = [Wrong] extends [never]
  ? unknown
  : [IsSingle<Value>, IsEntered<ValueAt<Old, Key>, Wrong, Demand, Mode>] extends [true, true]
    ? InShape<Key, Enterable<OldValue<Old, Key>>, Value, Demand, Mode>
    : [Found, Extract<Wrong, Demand>] extends [Needing<Key, unknown>, never]
      ? Demand
      : Found | BranchHint<Enterable<OldValue<Old, Key>>, Extract<Value, object>>;

/**
 * Step 3. Where no key is wrong by itself, the changes as a whole break a union. `Levels` counts the
 * way down, which on a type that holds itself would not end.
 */
type Summary<
  Key,
  Old,
  Changes,
  Demand,
  Mode,
  Levels extends 0[] = [],
  Found = Problems<Old, Changes, Demand, Mode, Levels>,
> = [Found] extends [`${string}${BreaksTheUnion}`]
  ? [IsSingle<Old>, Changes] extends [false, Old]
    ? Refusal<
        Key,
        0,
        'is a union into which this value cannot be merged safely; to set it whole, use replace'
      >
    : [Found] extends [never]
      ? IsSingle<Old> extends true
        ? Needing<Key, Old>
        : Refusal<Key, 0, BreaksTheUnion>
      : Found
  : Found;

type Problems<Old, Changes, Demand, Mode, Levels extends 0[] = []> = Levels['length'] extends 5
  ? never
  : | ProblemsUnder<NamedKeys<Changes>, Old, Changes, Demand, Mode, [...Levels, 0]>
    | ProblemsUnder<SignatureKeys<Changes>, Old, Changes, Demand, Mode, [...Levels, 0]>;

type ProblemsUnder<Key, Old, Changes, Demand, Mode, Levels extends 0[]> = Key extends keyof Changes
  ? Problem<
      Key,
      Old,
      WrongMembers<Key, Old, Changes[Key], Under<Demand, Key>, Mode>,
      Under<Demand, Key>,
      Mode,
      Levels
    >
  : never;

/** The members of a value that do not fit their mirror, or that the base does not allow. */
type WrongMembers<
  Key,
  Old,
  Value,
  Demand,
  Mode,
  Found = FailingMembers<Key, Old, Value, Demand, Mode>,
> = IsWaiting<Found, Mode> extends true ? never : Found;

type FailingMembers<Key, Old, Value, Demand, Mode> = Value extends Demand
  ? [IsSingle<Old>, Mode] extends [true, Nested]
    ? Value extends Lookup<InPlace<Old, Allowing<Mode>>, Key & PropertyKey>
      ? never
      : Value
    : never
  : Value;

/** What is wrong with each of these values. */
type Problem<
  Key,
  Old,
  Wrong,
  Demand,
  Mode,
  Levels extends 0[] = [],
  Held = ValueAt<Old, Key>,
> = Wrong extends unknown
  ? [Extract<Demand, Sentence>] extends [never]
    ? Wrong extends IfPresent<infer Inner>
      ? InsideMarker<Key, Enterable<Held>, Inner, InnerOf<Demand>, Mode, Levels>
      : IsEntered<Held, Wrong, Demand, Mode> extends true
        ? Summary<Key, Enterable<Held>, Wrong, Demand, Mode, Levels>
        : [KindOf<Wrong>, IsAny<Held>, IsList<NonNullable<Held>>] extends ['plain', false, true]
          ? Refusal<Key, 0, 'holds an array, which is replaced whole; to change an item, use map'>
          : Wrong extends Demand
            ? Refusal<Key, 0, BreaksTheUnion>
            : Needing<Key, Demand>
    : [Demand, boolean] extends [`${string}may be missing${string}`, IsUnknown<Old, Key>]
      ? Refusal<Key, 0, BreaksTheUnion>
      : Extract<Demand, Sentence>
  : never;

type IsList<Type> = [Type] extends [never] ? false : Type extends readonly unknown[] ? true : false;

type InsideMarker<Key, Old, Inner, Demand, Mode, Levels extends 0[]> = [Demand] extends [Sentence]
  ? Demand
  : Inner extends unknown
    ? Summary<Key, Old, Inner, Demand, Mode, Levels>
    : never;

/** Whether the mirror of a value is that of its keys. */
type IsEntered<Held, Value, Demand, Mode> = [
  Mode,
  KindOf<Value>,
  Extract<Demand, Sentence>,
] extends [Nested, 'plain', never]
  ? [Enterable<Held>] extends [never]
    ? false
    : true
  : false;

/** A sentence cannot spell a type out, so the type stands beside it. */
type Needing<Key, Type> = Key | Type extends unknown
  ? [`keywise: ${KeyName<Key>} needs`, Type]
  : never;

type Under<Demand, Key> = Demand extends object ? Demand[Key & keyof Demand] : never;
