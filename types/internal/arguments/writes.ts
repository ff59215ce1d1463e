import type { Refusal } from './refusals.js';
import type { Lookup, Unchecked } from '../compiler/unchecked.js';
import type { AcceptedByAll, IsIdentical } from '../compiler/unions.js';
import type { PropertyOf } from '../flat/rule/properties.js';
import type { Present } from '../flat/rule/presence.js';
import type { AreNamed, AreSimple, Name, NamedKeys, SignatureKeys } from '../keys/keys.js';
import type { Matched, Overlap } from '../keys/signatures.js';

/**
 * @file Which values may be written under a key of a target. A write can reach several of its
 * properties, as when the key is `string` or the target is a union, and must be valid for all.
 */

/**
 * The named keys and index signatures of `Target` that a write under `Key` can reach. Each is an
 * entry: a key in a one-element tuple, so that `string` absorbs no name in the union. If `Key` is a
 * source's index signature, it does not reach `Own`, the keys which that source names.
 *
 * @example ReachedEntries<{ a: 1; b: 2 }, string, 'b'> //:: ['a']
 */
export type ReachedEntries<Target, Key, Own> = Target extends unknown
  ? EntriesOf<Target, Key, Own>
  : never;

/**
 * `ReachedEntries` for one member of the target. A named key reaches itself, or else the index
 * signatures that cover it. An index signature reaches the names and signatures that it overlaps.
 */
type EntriesOf<Target, Key, Own> = Key extends PropertyKey
  ? AreNamed<Key> extends true
    ? Name<Key> extends Name<NamedKeys<Target>>
      ? [Name<Key>]
      : MatchingEntries<Key, SignatureKeys<Target>>
    : | MatchingEntries<Exclude<Name<NamedKeys<Target>>, Name<Own>>, Key, 'name'>
      | OverlappingEntries<SignatureKeys<Target>, Key>
  : never;

/**
 * For each key in `Named` that a `Signature` covers, that signature in a one-element tuple, or that
 * key if `Report` is `'name'`.
 */
type MatchingEntries<Named, Signature, Report = 'signature'> = Named extends unknown
  ? Signature extends unknown
    ? [Matched<Named, Signature>] extends [never]
      ? never
      : [Report extends 'name' ? Named : Signature]
    : never
  : never;

/** Each `Signature` that can share a key with the signature `Key`, in a one-element tuple. */
type OverlappingEntries<Signature, Key> = Signature extends unknown
  ? Overlap<Signature, Key> extends true
    ? [Signature]
    : never
  : never;

/**
 * What `Value` is checked against when it is written under `Key`: itself if every property of
 * `Target` that it can reach accepts it, and else the type that they all accept. A `readonly`
 * property gives an error sentence, unless `MayBeReadonly`. `Own` is as in `ReachedEntries`.
 *
 * @example Allowed<{ a: number }, 'a', 'text'> //:: number
 */
export type Allowed<Target, Key, Value, MayBeReadonly = false, Own = never> = ValueOrAllowed<
  Value,
  Receivers<Target, Key, Value, MayBeReadonly, Own>
>;

/**
 * `Value` if all the functions in `Accepting` accept it, or if there are none. Otherwise the
 * intersection of their parameter types.
 */
type ValueOrAllowed<Value, Accepting> = [Accepting] extends [never]
  ? Value
  : [Value] extends [AcceptedByAll<Accepting>]
    ? Value
    : AcceptedByAll<Accepting>;

/**
 * A union of functions, one for each property that a write under `Key` can reach in any member of
 * `Target`. Each takes that property's type, so that `AcceptedByAll` can intersect them.
 */
type Receivers<Target, Key, Value, MayBeReadonly, Own> = Target extends unknown
  ? Receiver<Target, ReachedEntries<Target, Key, Own>, Value, MayBeReadonly>
  : never;

/**
 * For each `[key]` in `Entry`, a function that takes that property's type, or an error sentence if
 * the property is `readonly` and `MayBeReadonly` is `false`.
 */
type Receiver<Target, Entry, Value, MayBeReadonly> = Entry extends [infer Key]
  ? (
      value: [MayBeReadonly, IsReadonly<Target, Key>] extends [false, true]
        ? Refusal<Key, 'readonly', Value>
        : Lookup<[Present<Target>, Key]>,
    ) => void
  : never;

/**
 * For each member of a union, whether one of the keys `Key` is `readonly` in it.
 *
 * @example IsReadonly<{ readonly a: 1; b: 2 }, 'a' | 'b'> //:: true
 */
export type IsReadonly<Member, Key> = Member extends unknown
  ? HasReadonly<FlagOf<[Member, Key]>>
  : never;

/** Whether a `KeyFlags` type has a `readonly` key. */
type HasReadonly<Flags> =
  IsIdentical<Flags, { -readonly [Key in keyof Flags]: 0 }> extends true ? false : true;

/** The `KeyFlags` of only these keys of a type, without the proof that it has them. */
type FlagOf<Given extends [type: Unchecked, key: Unchecked]> = Flags<Given[0], Given[1]>;
type Flags<Type, Key extends keyof Type> = { [Own in Key]: 0 };

/**
 * Whether a named key is both optional and `readonly` in the source `From`, as `Partial` leaves a
 * `readonly` key of the target. Such a key is exempt from the `readonly` error.
 *
 * @example IsPartialKey<{ readonly a?: 1 }, 'a'> //:: true
 */
export type IsPartialKey<From, Key extends keyof From> = [AreNamed<Key>, {}] extends [
  true,
  Pick<From, Key>,
]
  ? IsReadonly<From, Key>
  : false;

/**
 * What the source object `From` is checked against: its own keys, each with the value that `Target`
 * allows there. A valid value, or one for a new key, keeps its type.
 *
 * @example AllowedWrites<{ a: number }, { a: 'text'; b: 1 }> //:: { a: number; b: 1 }
 */
export type AllowedWrites<Target, From> = {
  [Key in keyof From]: Allowed<Target, Key, From[Key], IsPartialKey<From, Key>, NamedKeys<From>>;
} & {};

/**
 * A cheap test for the usual write: all keys of both types are string literals, and each value of
 * the source `From` is assignable to the property of `Target`, if it has one. It ignores
 * `readonly`. `false` only means that the keys must be checked one by one.
 *
 * @example IsPlainlyAssignable<{ a: number }, { a: 1; b: 2 }> //:: true
 */
export type IsPlainlyAssignable<Target, From> = Target extends unknown
  ? From extends unknown
    ? [AreSimple<keyof Target> | AreSimple<keyof From>, From] extends [
        true,
        DeclaredValues<Present<Target>, From>,
      ]
      ? true
      : false
    : never
  : never;

/** The keys of `From`, each with its type in `Values`, or `unknown` if that lacks it. */
type DeclaredValues<Values, From> = {
  [Key in keyof From]: Lookup<[Values, Key]>;
};

/**
 * The union of the property types that a write under `Key` can reach in any member of `Target`;
 * `unknown` for a new key. It is looser than `Allowed`, but is not deferred by a generic value.
 *
 * @example DeclaredBySome<{ a: 1 } | { a: 2 }, 'a'> //:: 1 | 2
 */
export type DeclaredBySome<
  Target,
  Key,
  Entry extends [unknown] = ReachedEntries<Target, Key, never>,
> = [Entry] extends [never] ? unknown : PropertyOfEach<Target, Entry>;

/** The union of the property types of `Target` under each `[key]` in `Entry`. */
type PropertyOfEach<Target, Entry extends [unknown]> = Entry extends unknown
  ? PropertyOf<Target, Entry[0]>
  : never;
