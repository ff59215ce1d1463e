import type { Having, Indexable } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { AreSimple, KeyFlags, Minus, OptionalFlags, OptionalKeys } from '../../keys/keys.js';
import type { ExactOptional, MayHold, NeverSkipped, Present } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

/**
 * @file Works out which operand can have which keys, on unions of keys instead of one key at a
 * time. The short paths use it, for objects whose keys are all literal strings.
 *
 * 1. An object is two sets: the keys that it may have, and the required ones.
 * 2. From the sets of two objects follow the keys that can be in each region: in both, only in the
 *    left or only in the right.
 * 3. A rule keeps the keys of some regions. A kept key that can also be elsewhere is optional.
 *
 * For `{ a: 1; b: 1 }` and `{ b?: 2; c: 2 }`, `both` is `'b'`, `left` is `'a' | 'b'` and `right` is
 * `'c'`. A difference keeps `left`, so it gives `{ a: 1; b?: 1 }`.
 */

/** The constraint for a `KeySetsOf`. */
export type KeySets = Having<'values' | 'may' | 'required'>;

/**
 * An object type as the keys that it `may` have, its `required` keys, and its `values` by key. A
 * key whose value is a `Skip` counts as missing. `areComplete` is false if these sets cannot
 * describe the type exactly, so that `GeneralResult` has to be used.
 *
 * @example KeySetsOf<{ a: 1; b: 1 | null; c: null }, null>['may'] //:: 'a' | 'b'
 */
export type KeySetsOf<Type, Skip> = [Skip] extends [never]
  ? AllKeySets<Type>
  : MayHold<Type[keyof Type], Skip> extends true
    ? UnskippedKeySets<Type, Skip, { [Key in keyof Type]-?: Exclude<Type[Key], Skip> }>
    : AllKeySets<Type>;

/** `KeySetsOf` for an object in which no value is skipped. */
interface AllKeySets<Type> {
  values: Present<Type>;
  may: keyof Type;
  required: RequiredOf<KeyFlags<Type>, keyof Type>;
  /** False if a key is declared as `?: never` and can have no value: the sets cannot say that. */
  areComplete: ExactOptional extends true
    ? IsNever<EmptyKeys<Required<Type>, OptionalKeys<KeyFlags<Type>, keyof Type>>, keyof Type>
    : true;
}

/**
 * `KeySetsOf` for an object that may hold a `Skip`. `Values` is the object without those values.
 */
interface UnskippedKeySets<Type, Skip, Values extends Indexable> {
  values: Values;
  /** The keys whose value is always skipped. */
  empty: EmptyKeys<Values, keyof Type>;
  may: [this['empty']] extends [never] ? keyof Type : Exclude<keyof Type, this['empty']>;
  required: NeverSkipped<Type & {}, RequiredOf<KeyFlags<Type>, keyof Type>, Skip>;
  /** False if `empty` is deferred, as it is when a property type is a user's type parameter. */
  areComplete: IsNever<[this['empty']] extends [PropertyKey] ? never : 1, Skip>;
}

/** Whether `Type` is `never`; false for a deferred type. `When` is as in `IsInhabited`. */
type IsNever<Type, When> = IsInhabited<Type, When> extends true ? false : true;

/** The keys among `Key` that are required in `Flags`, a `KeyFlags` type. */
type RequiredOf<Flags, Key extends keyof Flags> = Minus<Key, OptionalKeys<Flags, Key>>;

/** The keys among `Key` whose property type in `Values` is `never`. */
type EmptyKeys<Values extends Indexable, Key extends PropertyKey> = Key extends unknown
  ? IfEmpty<Values[Key], Key>
  : never;

/** `Key` if `Value` is `never`. As an alias of its own, the test does not refer to the operand. */
type IfEmpty<Value, Key> = [Value] extends [never] ? Key : never;

/**
 * Whether `ShortResult` can apply the rule `Using` to two object types: all their keys are literal
 * strings, and `KeySetsOf` describes both exactly. Only `true` means yes, not `boolean`.
 *
 * @example IsShort<UnionRule, { a: 1 }, Record<string, 1>> //:: false
 */
export type IsShort<Using extends AnyRule, Left, Right> =
  AreSimple<keyof Left> | AreSimple<keyof Right> extends true
  ? (KeySetsOf<Left, Using['leftSkip']> | KeySetsOf<Right, Using['rightSkip']>)['areComplete']
  : false;

/** The constraint for a `RegionKeysOf`. */
export type RegionKeys = Having<'both' | 'left' | 'right' | 'anywhere'>;

/**
 * Step 2 of the header: the keys that can be in `both` objects, only in the `left`, or only in the
 * `right`. `Possible` says which operands can be there rather than falsy, and must include
 * `'both'`. `RightAlone` is the right's key sets for when the left operand is falsy.
 *
 * @example RegionKeysOf<KeySetsOf<{ a: 1; b: 1 }, never>, KeySetsOf<{ b: 2 }, never>,
 *   'both'>['left'] //:: 'a'
 */
export interface RegionKeysOf<
  Left extends KeySets,
  Right extends KeySets,
  Possible,
  RightAlone extends KeySets = Right,
  RightRequired extends PropertyKey = 'left' extends Possible ? never : Right['required'],
> {
  both: Left['may'] & Right['may'];
  left: Minus<Left['may'], RightRequired>;
  right: 'right' extends Possible ? RightAlone['may'] : Minus<Right['may'], Left['required']>;
  /** The keys that are always in at least one of the objects. */
  anywhere: 'right' extends Possible
    ? 'neither' extends Possible
      ? never
      : RightAlone['required'] & (Left['required'] | RightRequired)
    : Left['required'] | RightRequired;
}

/**
 * An object with the keys of both objects, in their order and with their JSDoc, and `0` for every
 * value. Only `RequiredKey` is required: in an intersection, one part that requires a key suffices.
 *
 * @example AllKeys<{ a: 1 }, { b: 2 }, 'b'>['a'] //:: 0 | undefined
 */
export type AllKeys<Left, Right, RequiredKey extends PropertyKey> = OptionalFlags<Left> &
  OptionalFlags<Right> & { [_ in RequiredKey]: 0 };

/**
 * A lookup table that gives `Tag` for the keys `Key`, and `never` for any other string. An indexed
 * access is cheaper than a conditional type.
 *
 * @example (Tagged<'a', 'left'> | Tagged<'b', 'right'>)['a'] //:: 'left'
 */
export type Tagged<Key extends PropertyKey, Tag> = { [_ in Key]: Tag } & NoTags;

interface NoTags {
  [key: string]: never;
}
