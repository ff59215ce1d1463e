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

/**
 * @file Whether an object has a key at run time, and so which of two objects can have it.
 *
 * 1. `Has` gives a key's presence in one object type, such as `'always'`, `'maybe'` or `'never'`.
 * 2. `Regions` turns its presence in two objects into the regions where it can be: in both, only
 *    the left, only the right or neither. This table is called the presence rule.
 *
 * A rule may skip values: a key whose value is of the type `Skip` counts as missing.
 */

/** Whether the compiler option `exactOptionalPropertyTypes` is on. */
export type ExactOptional = { key: undefined } extends { key?: never } ? false : true;

/**
 * An object type in which to look up what a key holds when it is there. For an optional key that
 * includes an explicit `undefined`, unless `exactOptionalPropertyTypes` is on.
 *
 * @example Present<{ a?: 1 }>['a'] //:: 1 | undefined
 */
export type Present<Type> = ExactOptional extends true ? Required<Type> : Type;

/** The values that `unionDefined` skips: `undefined`, which is assignable to `void`. */
export type Unset = void;
/** The values that `unionNonNullish` skips: `undefined` and `null`. */
export type Nullish = void | null;

/**
 * `Exclude<Value, Skip>`, but a generic `Value` stays as it is if its constraint rules `Skip` out.
 *
 * @example Without<string | null, null> //:: string
 */
export type Without<Value, Skip> = [Skip] extends [never]
  ? Value
  : MayHold<Value, Skip> extends true
    ? Exclude<Value, Skip>
    : Value;

/**
 * The type of all values other than `Skip`; `never` if no type can express that.
 *
 * @example Unskipped<undefined> //:: {} | null
 */
export type Unskipped<Skip> = [Skip] extends [never]
  ? unknown
  : [Skip] extends [Nullish]
    ? Exclude<{} | null, Skip>
    : never;

/**
 * Whether a value of the type `Value` may be a `Skip`. A type parameter may, unless its constraint
 * rules that out.
 *
 * @example MayHold<string | null, null> //:: true
 */
export type MayHold<Value, Skip, Found = Skippable<Value, Skip>> =
  IsInhabited<Found, Skip> extends true
    ? IsDeferred<[Found] extends [never] ? 0 : 1, Skip> extends true
      ? IsAssignable<Value, Unskipped<Skip>, Skip> extends true
        ? false
        : true
      : true
    : false;
/** The members of `Value` that are a `Skip`; all of `Skip` for `unknown` and `any`. */
type Skippable<Value, Skip> = Anything extends Value ? Skip : Extract<Value, Skip>;

/**
 * An object type's keys by kind, and its values: all that is needed to tell whether it has a given
 * key, and with what type. A key whose value is a `Skip` counts as missing. It is an interface, so
 * each member is resolved on first use and then cached.
 *
 * @example SideOf<{ a: 1; b?: 1; c: 1 | null }, null>['required'] //:: 'a'
 */
export interface SideOf<Type, Skip = never> {
  values: Present<Type>;
  /** The named keys, with numbers as strings. */
  names: Names<NamedKeys<Type>>;
  /** The key types of the index signatures. */
  signatures: SignatureKeys<Type>;
  /** The named keys that have no `?`. */
  declaredRequired: Names<RequiredKeys<Type>>;
  /** The named keys that have no `?` and whose value cannot be skipped. */
  required: Names<NeverSkipped<Type & {}, RequiredKeys<Type>, Skip>>;
  /** A key counts as missing if its value is of this type. */
  skip: Skip;
}

/**
 * The constraint for a description of one object's keys and values. Its members are `any`, so that
 * `'1'` can look up the key `1` in `values`.
 */
export type Side = Having<keyof SideOf<{}>>;

/**
 * The keys among `Key` whose value in `Type` cannot be a `Skip`.
 *
 * @example NeverSkipped<{ a: 1; b: 1 | null }, 'a' | 'b', null> //:: 'a'
 */
export type NeverSkipped<Type extends Indexable, Key, Skip> = [Skip] extends [never]
  ? Key
  : Key extends PropertyKey
    ? MayHold<Type[Key], Skip> extends true
      ? never
      : Key
    : never;

/**
 * The property type that the object described by `Of` has for `Key`, without skipped values;
 * `never` if it has none. `Key` is a named key or the key type of an index signature.
 *
 * @example ValueIn<SideOf<{ a: 1 | null }, null>, 'a'> //:: 1
 */
export type ValueIn<Of extends Side, Key> = Without<
  Key extends Of['names']
    ? ValueByName<Of, Key, Of['values'][Key]>
    : ValueBySignatures<Of, Of['signatures'], Key>,
  Of['skip']
>;

/**
 * `Value`, the type of the named property `Key` in the object described by `Of`. An optional one
 * loses its `undefined` if an index signature of that object matches the key and forbids
 * `undefined`.
 */
type ValueByName<Of extends Side, Key, Value> = [Of['signatures']] extends [never]
  ? Value
  : Key extends Of['required']
    ? Value
    : true extends ForbidsUndefined<Of, Of['signatures'], Key>
      ? Exclude<Value, undefined>
      : Value;

/**
 * For each index signature of the object described by `Of`, given as its key type `Signature`,
 * whether it matches `Key` and its value type excludes `undefined`.
 */
type ForbidsUndefined<Of extends Side, Signature, Key> = Signature extends PropertyKey
  ? [Matched<Key, Signature>] extends [never]
    ? false
    : IsInhabited<Skippable<Of['values'][Signature], undefined>, Key> extends true
      ? false
      : true
  : never;

/**
 * The value types of the index signatures that match `Key`, in the object described by `Of`.
 * `Signature` is their key types. If `Key` is itself wide, such as a template literal pattern,
 * those that only overlap it count too.
 */
type ValueBySignatures<Of extends Side, Signature, Key> = Signature extends unknown
  ? [Extract<Spellings<Key>, Signature>] extends [never]
    ? AreNamed<Key & PropertyKey> extends true
      ? never
      : Overlap<Key, Signature> extends true
        ? Of['values'][Signature & PropertyKey]
        : never
    : Of['values'][Extract<Spellings<Key>, Signature> & PropertyKey]
  : never;

/**
 * Whether the object described by `Of` has `Key` at run time: `'always'`, `'maybe'` or `'never'`.
 * `'optionalNever'` is for a key that is declared but can have no value, as in `{ key?: never }`
 * under `exactOptionalPropertyTypes`.
 *
 * @example Has<SideOf<{ a?: 1 }>, 'a'> //:: 'maybe'
 */
export type Has<Of extends Side, Key> = Key extends Of['required']
  ? 'always'
  : IsInhabited<ValueIn<Of, Key>, Key> extends true
    ? 'maybe'
    : [Key, Of['skip']] extends [Of['names'], never]
      ? 'optionalNever'
      : 'never';

/** Where a key is at run time: in both operands, only the left, only the right or neither. */
export type Region = 'both' | 'left' | 'right' | 'neither';

/**
 * Which operands can have a key at run time: `'both'`, only the `'left'`, only the `'right'` or
 * `'neither'`. Index it by whether the left has the key, and then by whether the right has it.
 *
 * `optionalNever` is a key declared as `?: never`. It counts as possibly there unless the other
 * operand can have it, so that the result declares it as `?: never` too.
 *
 * @example Regions['always']['maybe'] //:: 'both' | 'left'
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
 * Which of two operands can be objects at run time, rather than falsy: a union of `'both'`, only
 * the `'left'`, only the `'right'` and `'neither'`.
 *
 * @example OperandRegions<{ a: 1 }, { b: 2 } | undefined> //:: 'both' | 'left'
 */
export type OperandRegions<Left, Right> = Regions[PresenceOf<Left>][PresenceOf<Right>];

/** `'maybe'` for an operand that may be falsy, and else `'always'`. */
type PresenceOf<Operand> = MayBeAbsent<Operand> extends true ? 'maybe' : 'always';
