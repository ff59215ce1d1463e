import type { Anything } from '../../compiler/anything.js';
import type { IsAssignable } from '../../compiler/constraints.js';
import type { Having, Indexable } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { IsDeferred } from '../../compiler/deferral.js';
import type {
  AreNamed,
  NamedKeys,
  Names,
  RequiredKeys,
  SignatureKeys,
  Spellings,
} from '../../keys/keys.js';
import type { MayBeAbsent } from '../../keys/operands.js';
import type { Matched, Overlap } from '../../keys/signatures.js';

export type ExactOptional = { key: undefined } extends { key?: never } ? false : true;

/**
 * An object with each key read as if it were there. An optional key can hold
 * an explicit `undefined` unless `exactOptionalPropertyTypes` is on.
 */
export type Present<Type> = ExactOptional extends true ? Required<Type> : Type;

/** The values that `unionDefined` and `unionNonNullish` skip. */
export type Unset = void;
export type Nullish = void | null;

export type Without<Value, Skip> = [Skip] extends [never]
  ? Value
  : MayHold<Value, Skip> extends true
    ? Exclude<Value, Skip>
    : Value;

/** What a value must be so as not to be skipped; `never` where no type says that. */
export type Unskipped<Skip> = [Skip] extends [never]
  ? unknown
  : [Skip] extends [Nullish]
    ? Exclude<{} | null, Skip>
    : never;

/** A type parameter may, unless its constraint rules that out. */
export type MayHold<Value, Skip, Found = Skippable<Value, Skip>> =
  IsInhabited<Found, Skip> extends true
    ? IsDeferred<[Found] extends [never] ? 0 : 1, Skip> extends true
      ? IsAssignable<Value, Unskipped<Skip>, Skip> extends true
        ? false
        : true
      : true
    : false;
type Skippable<Value, Skip> = Anything extends Value ? Skip : Extract<Value, Skip>;

/**
 * One object type, indexed for questions about single keys. The members of an
 * interface are worked out on first use and then kept.
 */
export interface SideOf<Type, Skip = never> {
  values: Present<Type>;
  names: Names<NamedKeys<Type>>;
  signatures: SignatureKeys<Type>;
  declaredRequired: Names<RequiredKeys<Type>>;
  required: Names<NeverSkipped<Type & {}, RequiredKeys<Type>, Skip>>;
  /** Values that count as absent. */
  skip: Skip;
}

/** The constraint lets `'1'` look up the key `1` among the values. */
export type Side = Having<keyof SideOf<{}>>;

export type NeverSkipped<Type extends Indexable, Key, Skip> = [Skip] extends [never]
  ? Key
  : Key extends PropertyKey
    ? MayHold<Type[Key], Skip> extends true
      ? never
      : Key
    : never;

/** What a side can hold under a name, or under the keys of an index signature. */
export type ValueIn<Of extends Side, Key> = Without<
  Key extends Of['names']
    ? ValueByName<Of, Key, Of['values'][Key]>
    : ValueBySignatures<Of, Of['signatures'], Key>,
  Of['skip']
>;

/** An optional key holds no `undefined` if a signature of its own object forbids that. */
type ValueByName<Of extends Side, Key, Value> = [Of['signatures']] extends [never]
  ? Value
  : Key extends Of['required']
    ? Value
    : true extends ForbidsUndefined<Of, Of['signatures'], Key>
      ? Exclude<Value, undefined>
      : Value;

type ForbidsUndefined<Of extends Side, Signature, Key> = Signature extends PropertyKey
  ? [Matched<Key, Signature>] extends [never]
    ? false
    : IsInhabited<Skippable<Of['values'][Signature], undefined>, Key> extends true
      ? false
      : true
  : never;

type ValueBySignatures<Of extends Side, Signature, Key> = Signature extends unknown
  ? [Extract<Spellings<Key>, Signature>] extends [never]
    ? AreNamed<Key & PropertyKey> extends true
      ? never
      : Overlap<Key, Signature> extends true
        ? Of['values'][Signature & PropertyKey]
        : never
    : Of['values'][Extract<Spellings<Key>, Signature> & PropertyKey]
  : never;

/** A key's presence. A `vacant` key is declared and never there, as in `{ key?: never }`. */
export type Has<Of extends Side, Key> = Key extends Of['required']
  ? 'always'
  : IsInhabited<ValueIn<Of, Key>, Key> extends true
    ? 'maybe'
    : [Key, Of['skip']] extends [Of['names'], never]
      ? 'optionalNever'
      : 'never';

/** Where a key can be at run time: the four regions of two overlapping sets. */
export type Region = 'both' | 'left' | 'right' | 'neither';

/**
 * The presence rule: the regions that a key can fall in, by its presence on
 * the left and then on the right. A vacant key is carried along with no value.
 */
export interface Regions {
  always: { always: 'both'; maybe: 'both' | 'left'; optionalNever: 'left'; never: 'left' };
  maybe: {
    always: 'both' | 'right';
    maybe: Region;
    optionalNever: 'left' | 'neither';
    never: 'left' | 'neither';
  };
  optionalNever: {
    always: 'right';
    maybe: 'right' | 'neither';
    optionalNever: 'left' | 'right' | 'neither';
    never: 'left' | 'neither';
  };
  never: {
    always: 'right';
    maybe: 'right' | 'neither';
    optionalNever: 'right' | 'neither';
    never: 'neither';
  };
}

/**
 * Which of two operands can be there, in the words used for keys:
 * `'both' | 'left'` if the right may be absent.
 */
export type OperandRegions<Left, Right> = Regions[PresenceOf<Left>][PresenceOf<Right>];

type PresenceOf<Operand> = MayBeAbsent<Operand> extends true ? 'maybe' : 'always';
