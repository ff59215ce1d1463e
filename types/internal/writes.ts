import type { Unchecked } from './casts.js';
import type { Refusal } from './checked.js';
import type { AreNamed, Name, NamedKeys, SignatureKeys } from './keys.js';
import type { Matched, Overlap } from './signatures.js';
import type { Side, SideOf } from './presence.js';
import type { AcceptedByAll } from './unions.js';

/**
 * The entries of one object type that a write under `Key` can land on. A
 * source's signature does not speak for the keys that the source names, `Own`.
 */
type Reached<Target, Key, Own> = Key extends PropertyKey
  ? AreNamed<Key> extends true
    ? Name<Key> extends Name<NamedKeys<Target>>
      ? [Name<Key>]
      : Landing<Key, SignatureKeys<Target>>
    : | Landing<Exclude<Name<NamedKeys<Target>>, Name<Own>>, Key, 'name'>
      | Overlapping<SignatureKeys<Target>, Key>
  : never;

type Landing<Named, Signature, Report = 'signature'> = Named extends unknown
  ? Signature extends unknown
    ? [Matched<Named, Signature>] extends [never]
      ? never
      : [Report extends 'name' ? Named : Signature]
    : never
  : never;

type Overlapping<Signature, Key> = Signature extends unknown
  ? Overlap<Signature, Key> extends true
    ? [Signature]
    : never
  : never;

/** What an assignment takes, `undefined` included where an optional key allows it. */
type Declared<Of extends Side, Key> = Of['values'][Key & PropertyKey];

/** What every member of a target allows under a key; `Value` itself where that fits. */
export type Allowed<Target, Key, Value, MayBeReadonly = false, Own = never> = Fit<
  Value,
  Receivers<Target, Key, Value, MayBeReadonly, Own>
>;

type Fit<Value, Takers> = [Takers] extends [never]
  ? Value
  : [Value] extends [AcceptedByAll<Takers>]
    ? Value
    : AcceptedByAll<Takers>;

type Receivers<Target, Key, Value, MayBeReadonly, Own> = Target extends unknown
  ? Receiver<Target, Reached<Target, Key, Own>, Value, MayBeReadonly>
  : never;

type Receiver<Target, Entry, Value, MayBeReadonly> = Entry extends [infer Key]
  ? (
      value: [MayBeReadonly, IsReadonly<Target, Key>] extends [false, true]
        ? Refusal<Key, Value, 'is readonly'>
        : Declared<SideOf<Target>, Key>,
    ) => void
  : never;

/** Only the identity of two types tells `readonly` apart; assignability does not. */
type IsReadonly<Type, Key, Flag = FlagOf<[Type, Key]>> =
  (<Probe>() => Probe extends Flag ? 1 : 0) extends <Probe>() => Probe extends {
    -readonly [Own in keyof Flag]: 0;
  }
    ? 1
    : 0
    ? false
    : true;

type FlagOf<Given extends Unchecked> = Flags<Given[0], Given[1]>;
type Flags<Type, Key extends keyof Type> = { [Own in Key]: 0 };

/**
 * A source's keys, each with what the target allows there. A `readonly` key is
 * let through where it is also optional in the source, as `Partial` leaves it.
 */
export type Writable<Target, From> = {
  [Key in keyof From]: Allowed<
    Target,
    Key,
    From[Key],
    [AreNamed<Key>, {}] extends [true, Pick<From, Key>] ? IsReadonly<From, Key> : false,
    NamedKeys<From>
  >;
} & {};
