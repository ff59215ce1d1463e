import type { Refusal } from './refusals.js';
import type { Lookup, Unchecked } from '../compiler/unchecked.js';
import type { AcceptedByAll, IsIdentical } from '../compiler/unions.js';
import type { PropertyOf } from '../flat/rule/properties.js';
import type { Present } from '../flat/rule/presence.js';
import type { AreNamed, AreSimple, Name, NamedKeys, SignatureKeys } from '../keys/keys.js';
import type { Matched, Overlap } from '../keys/signatures.js';

/**
 * The entries of a target's members that a write under `Key` can land on. A
 * source's signature does not speak for the keys that the source names, `Own`.
 */
export type ReachedEntries<Target, Key, Own> = Target extends unknown
  ? EntriesOf<Target, Key, Own>
  : never;

type EntriesOf<Target, Key, Own> = Key extends PropertyKey
  ? AreNamed<Key> extends true
    ? Name<Key> extends Name<NamedKeys<Target>>
      ? [Name<Key>]
      : MatchingEntries<Key, SignatureKeys<Target>>
    : | MatchingEntries<Exclude<Name<NamedKeys<Target>>, Name<Own>>, Key, 'name'>
      | OverlappingEntries<SignatureKeys<Target>, Key>
  : never;

type MatchingEntries<Named, Signature, Report = 'signature'> = Named extends unknown
  ? Signature extends unknown
    ? [Matched<Named, Signature>] extends [never]
      ? never
      : [Report extends 'name' ? Named : Signature]
    : never
  : never;

type OverlappingEntries<Signature, Key> = Signature extends unknown
  ? Overlap<Signature, Key> extends true
    ? [Signature]
    : never
  : never;

/** What every member of a target allows under a key; `Value` itself where that fits. */
export type Allowed<Target, Key, Value, MayBeReadonly = false, Own = never> = ValueOrAllowed<
  Value,
  Receivers<Target, Key, Value, MayBeReadonly, Own>
>;

type ValueOrAllowed<Value, Accepting> = [Accepting] extends [never]
  ? Value
  : [Value] extends [AcceptedByAll<Accepting>]
    ? Value
    : AcceptedByAll<Accepting>;

type Receivers<Target, Key, Value, MayBeReadonly, Own> = Target extends unknown
  ? Receiver<Target, ReachedEntries<Target, Key, Own>, Value, MayBeReadonly>
  : never;

type Receiver<Target, Entry, Value, MayBeReadonly> = Entry extends [infer Key]
  ? (
      value: [MayBeReadonly, IsReadonly<Target, Key>] extends [false, true]
        ? Refusal<Key, 'readonly', Value>
        : Lookup<[Present<Target>, Key]>,
    ) => void
  : never;

/** For each member, whether one of the keys is `readonly`. */
export type IsReadonly<Member, Key> = Member extends unknown
  ? HasReadonly<FlagOf<[Member, Key]>>
  : never;

/** Whether a `KeyFlags` type has a `readonly` key. */
type HasReadonly<Flags> =
  IsIdentical<Flags, { -readonly [Key in keyof Flags]: 0 }> extends true ? false : true;

type FlagOf<Given extends [type: Unchecked, key: Unchecked]> = Flags<Given[0], Given[1]>;
type Flags<Type, Key extends keyof Type> = { [Own in Key]: 0 };

/**
 * A `readonly` key is let through where it is also optional in the source, as `Partial` leaves it.
 */
export type IsPartialKey<From, Key extends keyof From> = [AreNamed<Key>, {}] extends [
  true,
  Pick<From, Key>,
]
  ? IsReadonly<From, Key>
  : false;

/** A source's keys, each with what the target allows there. */
export type Writable<Target, From> = {
  [Key in keyof From]: Allowed<Target, Key, From[Key], IsPartialKey<From, Key>, NamedKeys<From>>;
} & {};

/**
 * The usual write, told by one test: simple keys, and values that the target declares for them.
 * Anything else is looked at key by key.
 */
export type PlainlyFits<Target, From> = Target extends unknown
  ? From extends unknown
    ? [AreSimple<keyof Target> | AreSimple<keyof From>, From] extends [
        true,
        DeclaredValues<Present<Target>, From>,
      ]
      ? true
      : false
    : never
  : never;

type DeclaredValues<Values, From> = {
  [Key in keyof From]: Lookup<[Values, Key]>;
};

/** What some member declares for a write under `Key`. It needs no test that a type parameter stalls. */
export type DeclaredBySome<
  Target,
  Key,
  Entry extends [unknown] = ReachedEntries<Target, Key, never>,
> = [Entry] extends [never] ? unknown : PropertyOfEach<Target, Entry>;

type PropertyOfEach<Target, Entry extends [unknown]> = Entry extends unknown
  ? PropertyOf<Target, Entry[0]>
  : never;
