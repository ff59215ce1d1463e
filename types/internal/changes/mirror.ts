import type { IsStrict, StrictMirror } from '../arguments/strict.js';
import type { LacksKey, Misspelt } from '../arguments/unknown-keys.js';
import type { ReachedEntries } from '../arguments/writes.js';
import type { Anything } from '../compiler/anything.js';
import type { Message, Reason, Refusal } from '../arguments/refusals.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { IsOneMember, IsSingle } from '../compiler/unions.js';
import type { OldValue } from '../flat/rule/properties.js';
import type {
  AreNamed,
  AreSimple,
  NamedKeys,
  NamesOfAny,
  RequiredKeys,
  Spellings,
} from '../keys/keys.js';
import type { KindOf, MayLackBranch, Primitive, RightMembers } from '../keys/kinds.js';
import type { DataOf, Enterable, MayBeInstance } from './branches.js';
import type { SparesNamed, TakesComputed } from './computed.js';
import type { IsDeclaredValue } from './declared.js';
import type { BreaksUnion } from './guard.js';
import type { Marker, WithoutMarkers } from './markers.js';
import type { MirrorMarkers } from './mirror-markers.js';
import type { Allowing, MindingReadonly, Nested } from './modes.js';
import type { AssignsReadonly } from './readonly.js';

/**
 * @file The mirror of the changes that a call was given: a type with the same keys, each with the
 * type that it may have, or with a `Refusal`, a message that says why it may not change. Changes
 * that are not assignable to their mirror are wrong.
 *
 * 1. A key must be in the base, and must keep a union valid.
 * 2. A marker must suit its key.
 * 3. A plain object is mirrored against the plain objects that it may be merged into.
 * 4. Any other value must be of its key's type.
 *
 * For `{ a: number }` and `{ a: 1; b: 2 }` it is `{ a: number | undefined; b: "…not in the base"
 * }`.
 */

/**
 * The type that `Changes` to `Base` must be assignable to: their keys, each with the type that it
 * may have, or with an error message. If `keywise/strict` is on, changes that pass are then checked
 * against its extra rules.
 *
 * @example Demanded<{ a: number }, { a: 1 }, 'flat'> //:: { a: number | undefined }
 */
export type Demanded<Base, Changes, Mode> = IsStrict extends true
  ? Changes extends Mirror<Base, Changes, Mode>
    ? StrictMirror<Base, Changes, Mode extends Nested ? true : false>
    : Mirror<Base, Changes, Mode>
  : Mirror<Base, Changes, Mode>;

/**
 * The keys of `Changes`, each with the type that it may have, or with an error message. `Old` is
 * the object, or union of objects, that they are merged into. `Simple` is the keys of `Old` that
 * can skip the costly checks for unions and index signatures.
 *
 * @example Mirror<{ a: 1 }, { b: 2 }, 'flat'> //:: { b: Refusal<'b', 'notInBase'> | undefined }
 */
export type Mirror<Old, Changes, Mode, Simple = SimpleKeys<Old>> = {
  [Key in keyof Changes]: Key extends Simple
    ? MirrorProperty<Old, Changes, Key, Lookup<[Old & {}, Key]>, Mode>
    : AreNamed<Key> extends true
      ? MirrorName<Old, Changes, Key, Mode>
      : false extends SparesNamed<Old, Changes, Key, Mode>
        ? Message<'computedKey'> | undefined
        : MirrorComputed<Old, Changes, Key, ReachedEntries<Old, Key, NamedKeys<Changes>>, Mode>;
} & {};

/**
 * `keyof Old` if `Old` is no union and has only literal string keys, and else `never`. For these
 * keys, `Old[Key]` is all that a change is checked against.
 */
type SimpleKeys<Old> = IsOneMember<Old, Old> | AreSimple<keyof Old> extends true
  ? keyof Old
  : never;

/**
 * The error message `Why` for `Key`, or `undefined`, which changes nothing and so is always
 * allowed. `Value` is the rejected value, which matters only if it is `any`. The conditional type
 * makes errors print the message rather than `Refused<…>`.
 */
type Refused<Key, Why extends Reason, Value = 0> = Why extends unknown
  ? Refusal<Key, Why, Value> | undefined
  : never;

/**
 * What the change under a named `Key` is checked against: an error message if no member of `Old`
 * has the key or the change would leave no valid member of that union, and else what the key takes.
 */
type MirrorName<Old, Changes, Key extends keyof Changes, Mode> =
  false extends LacksKey<Old, Key>
    ? (
        IsOneMember<Old, Old> extends true ? false : BreaksUnion<Old, Changes, Key, Allowing<Mode>>
      ) extends true
      ? Refused<Key, 'breaksUnion', Changes[Key]>
      : MirrorProperty<Old, Changes, Key, OldValue<Old, Key>, Mode>
    : Refused<Key, 'notInBase', Changes[Key]>;

/**
 * What the value under an index signature `Key` of `Changes`, as in `{ [key]: value }`, is checked
 * against. It must suit every key of `Old` that it can reach, or this is an error message. `Entry`
 * is those keys, each in a one-element tuple. If there are none, anything passes.
 */
type MirrorComputed<Old, Changes, Key extends keyof Changes, Entry extends [unknown], Mode> = [
  Entry,
] extends [never]
  ? unknown
  : [IsOneMember<Old, Old> | IsSingle<Reached<Old, Entry>>, NamesOfAny<Old>] extends [true, never]
    ? MirrorProperty<Old, Changes, Key, OldValue<Old, Key>, Mode>
    : false extends TakesComputed<Old, Changes, Key, Mode>
      ? Message<'computedKey'> | undefined
      : [Changes[Key]] extends [Primitive]
        ? unknown
        : MirrorValue<Old, Entry, Reached<Old, Entry>[0], Changes[Key], Mode>;

/**
 * The type in `Old` of each key in `Entry`, a union of one-element tuples. Each type is in a tuple
 * too, so the result has a single member only if all the keys have the same type.
 */
type Reached<Old, Entry extends [unknown]> = Entry extends unknown
  ? [OldValue<Old, Entry[0]>]
  : never;

/**
 * What the change under `Key`, whose old type is `Property`, is checked against: the values and
 * markers that the key takes, or an error message if `deepUpdate` would assign a `readonly` key.
 */
type MirrorProperty<Old, Changes, Key extends keyof Changes, Property, Mode> = (
  Mode extends MindingReadonly ? AssignsReadonly<Old, Changes, Key, Property> : false
) extends true
  ? Refused<Key, 'readonly', Changes[Key]>
  : MirrorValue<Old, [Key], Property, Changes[Key], Mode>;

/**
 * What the change `Value` under one key of `Old` is checked against. `Entry` is the key in a
 * one-element tuple, and `Property` its old type. A primitive must be a `Property` or `undefined`,
 * and a value typed as `DeepChanges` passes. Of any other, the markers and the remaining union
 * members are checked separately.
 */
type MirrorValue<Old, Entry extends [unknown], Property, Value, Mode> = [Value] extends [Primitive]
  ? Property | undefined
  : true extends IsDeclaredValue<Old, Entry[0], Property, Value, Mode>
    ? Value
    : UnlessFaulty<
        Extract<Value, Marker>,
        MirrorMarkers<Old, Entry, Property, Extract<Value, Marker>, Mode>,
        MirrorUnmarked<Entry[0], Property, Exclude<Value, Marker>, Mode>
      >;

/**
 * What a value that may be a marker is checked against: `Demanded`, the type that its `Markers`
 * must have, or `Others`, the type for its other members. If a marker is wrong it is `Demanded`
 * alone, or the wrong `remove()` in `flag ? {} : remove()` would pass by being assignable to `{}`.
 */
type UnlessFaulty<Markers, Demanded, Others> = [Markers] extends [Demanded]
  ? Demanded | Others
  : Demanded;

/**
 * What a change `Value` that is no marker is checked against, under a `Key` of type `Property`. The
 * deep modes check a plain object key by key. Anything else is stored as it is, so it must be a
 * `Property` or `undefined`, and contain no marker.
 */
type MirrorUnmarked<Key, Property, Value, Mode> = Anything extends Property
  ? WithoutMarkers<Value>
  : Mode extends Nested
    ? | MirrorWhole<Property | undefined, Extract<Value, Primitive>>
      | (MirrorObject<
          Key,
          Property,
          RightMembers<Property, true>,
          Exclude<Value, Primitive>,
          Mode
        > &
          WithoutUnknown<Enterable<Property>, RightMembers<Value, true>>)
    : MirrorWhole<Property | undefined, Value>;

/**
 * What a `Value` that is stored as it is, not merged, is checked against: it must be assignable to
 * `Property`, and contain no marker.
 *
 * @example MirrorWhole<number, 'a'> //:: number
 */
export type MirrorWhole<Property, Value> = Value extends Property
  ? WithoutMarkers<Value>
  : Property;

/**
 * A type that forbids every key that one of the changes `Members` has and `Old` lacks; `unknown` if
 * `Members` is no union. Without it, the second object in `flag ? { a } : { a, typo }` would pass
 * as the first.
 *
 * @example keyof WithoutUnknown<{ a: 1 }, { a: 1 } | { a: 2; typo: 1 }> //:: 'typo'
 */
export type WithoutUnknown<Old, Members> =
  false extends IsOneMember<Members, Members>
    ? [Old] extends [never]
      ? unknown
      : { [Key in Misspelt<Old, NamesOfAny<Members>>]?: Refused<Key, 'notInBase'> }
    : unknown;

/**
 * What the deep modes check an object `Value` against, under a `Key` of type `Property`, whose
 * plain object members are `Branch`. A plain object is checked key by key, and must be complete if
 * the old one may be missing. Any other object replaces the old value, so it must be a `Property`.
 */
type MirrorObject<Key, Property, Branch, Value, Mode> =
  Value extends RightMembers<Property, false>
    ? WithoutMarkers<Value>
    : KindOf<Value> extends 'plain'
      ? MayLackBranch<Property> extends false
        ? Mirror<Branch, Value, Mode>
        : true extends HasRequiredKeys<Value, Branch>
          ? Mirror<Branch, Value, 'whole'>
          : MirrorPartial<Key, Property, Value, Mode>
      : Value extends Property
        ? Value
        : [Property] extends [Branch | null | undefined]
          ? Refusal<Key, 'notPlain', Value>
          : Property;

/** For each member of `Branch`, whether all its required keys are required in `Value` too. */
type HasRequiredKeys<Value, Branch> = Branch extends unknown
  ? [RequiredKeys<Branch>] extends [Spellings<RequiredKeys<Value>>]
    ? true
    : false
  : never;

/**
 * What an object `Value` that lacks required keys is checked against, under a `Key` whose old type
 * `Property` is not always a plain object. It is valid only as a change to the required data
 * properties of a class instance. Otherwise this is an error message, or just `Property` if that
 * has no object to merge into.
 */
type MirrorPartial<Key, Property, Value, Mode> =
  MayBeInstance<Property> extends true
    ? [Exclude<Extract<NamesOfAny<Property>, keyof Value>, NamesOfAny<DataOf<Property>>>] extends [
        never,
      ]
      ? Mirror<DataOf<Property>, Value, Mode>
      : Refusal<Key, 'hasMethods', Value>
    : [Enterable<Property>] extends [never]
      ? Property
      : Refusal<Key, 'mayBeMissing', Value>;
