/*
 * The mirror of the changes that a call was given: the same keys, each with what it may hold, or with
 * a `Refusal` that says why it may not change. Changes that do not fit their mirror are wrong.
 *
 * 1. A key must be known, and must keep a union valid.
 * 2. A marker must suit its key.
 * 3. A plain object is mirrored against the branches that it may be merged into.
 * 4. Any other value must be of its key's type.
 *
 * For `{ a: number }` and `{ a: 1; b: 2 }` it is `{ a: number | undefined; b: "…not in the base" }`.
 */
import type { IsStrict, StrictMirror } from '../arguments/strict.js';
import type { IsUnknown, Misspelt } from '../arguments/unknown-keys.js';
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

/** What changes are held against: their mirror, and under `keywise/strict` then the strict one. */
export type Demanded<Base, Changes, Mode> = IsStrict extends true
  ? Changes extends Mirror<Base, Changes, Mode>
    ? StrictMirror<Base, Changes, Mode extends Nested ? true : false>
    : Mirror<Base, Changes, Mode>
  : Mirror<Base, Changes, Mode>;

/** `Old` are the branches that `Changes` may be merged into. */
export type Mirror<Old, Changes, Mode, Simple = SimpleKeys<Old>> = {
  [Key in keyof Changes]: Key extends Simple
    ? MirrorEntry<Old, Changes, Key, Lookup<[Old & {}, Key]>, Mode>
    : AreNamed<Key> extends true
      ? MirrorName<Old, Changes, Key, Mode>
      : false extends SparesNamed<Old, Changes, Key, Mode>
        ? Message<'computedKey'> | undefined
        : MirrorComputed<Old, Changes, Key, ReachedEntries<Old, Key, NamedKeys<Changes>>, Mode>;
} & {};

/** The keys for which `Old[Key]` is enough: the simple keys of a type that is no union. */
type SimpleKeys<Old> = IsOneMember<Old, Old> | AreSimple<keyof Old> extends true
  ? keyof Old
  : never;

/**
 * A refusal that lets `undefined` pass, as that is skipped. The test keeps this name out of
 * messages.
 */
type Refused<Key, Why extends Reason, Value = 0> = Why extends unknown
  ? Refusal<Key, Why, Value> | undefined
  : never;

type MirrorName<Old, Changes, Key extends keyof Changes, Mode> =
  false extends IsUnknown<Old, Key>
    ? (
        IsOneMember<Old, Old> extends true ? false : BreaksUnion<Old, Changes, Key, Allowing<Mode>>
      ) extends true
      ? Refused<Key, 'breaksUnion', Changes[Key]>
      : MirrorEntry<Old, Changes, Key, OldValue<Old, Key>, Mode>
    : Refused<Key, 'notInBase', Changes[Key]>;

/** The value of an index signature, as `{ [key]: value }` has, goes to any entry that it reaches. */
type MirrorComputed<Old, Changes, Key extends keyof Changes, Entry extends [unknown], Mode> = [
  Entry,
] extends [never]
  ? unknown
  : [IsOneMember<Old, Old> | IsSingle<Reached<Old, Entry>>, NamesOfAny<Old>] extends [true, never]
    ? MirrorEntry<Old, Changes, Key, OldValue<Old, Key>, Mode>
    : false extends TakesComputed<Old, Changes, Key, Mode>
      ? Message<'computedKey'> | undefined
      : [Changes[Key]] extends [Primitive]
        ? unknown
        : MirrorValue<Old, Entry, Reached<Old, Entry>[0], Changes[Key], Mode>;

/** Each entry's value in a tuple, so that entries which hold the same count as one. */
type Reached<Old, Entry extends [unknown]> = Entry extends unknown
  ? [OldValue<Old, Entry[0]>]
  : never;

type MirrorEntry<Old, Changes, Key extends keyof Changes, Property, Mode> = (
  Mode extends MindingReadonly ? AssignsReadonly<Old, Changes, Key, Property> : false
) extends true
  ? Refused<Key, 'readonly', Changes[Key]>
  : MirrorValue<Old, [Key], Property, Changes[Key], Mode>;

/** `Property` is what `Old` may hold under `Entry`, a key in a tuple. */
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
 * If a marker is wrong, only the markers' mirror is demanded. Else the `remove()` in `flag ? {} :
 * remove()` would pass as the `{}` beside it.
 */
type UnlessFaulty<Markers, Demanded, Others> = [Markers] extends [Demanded]
  ? Demanded | Others
  : Demanded;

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

export type MirrorWhole<Property, Value> = Value extends Property
  ? WithoutMarkers<Value>
  : Property;

/**
 * In `flag ? { a } : { a, typo }` the second would pass as the first, so every member is refused
 * the unknown keys of all.
 */
export type WithoutUnknown<Old, Members> =
  false extends IsOneMember<Members, Members>
    ? [Old] extends [never]
      ? unknown
      : { [Key in Misspelt<Old, NamesOfAny<Members>>]?: Refused<Key, 'notInBase'> }
    : unknown;

/** `Branch` are the plain members of `Property`. */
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

type HasRequiredKeys<Value, Branch> = Branch extends unknown
  ? [RequiredKeys<Branch>] extends [Spellings<RequiredKeys<Value>>]
    ? true
    : false
  : never;

/**
 * An incomplete object for a key that may hold no plain object: right only for an instance's
 * fields.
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
