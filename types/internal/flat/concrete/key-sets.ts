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
 * describe the type exactly, so that the result has to be computed key by key instead.
 *
 * @example KeySetsOf<{ a: 1; b: 1 | null; c: null }, null>['may'] //:: 'a' | 'b'
 */
export type KeySetsOf<Type, Skip> = [Skip] extends [never]
  ? AllKeySets<Type>
  : MayHold<Type[keyof Type], Skip> extends true
    ? UnskippedKeySets<Type, Skip, { [Key in keyof Type]-?: Exclude<Type[Key], Skip> }>
    : AllKeySets<Type>;

/**
 * An object type as its `values`, the keys that it `may` have and its `required` keys, where no
 * value makes a key count as missing.
 */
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
 * An object type as its `values`, the keys that it `may` have and its `required` keys, where a key
 * whose value is a `Skip` counts as missing. `Values` is `Type` with `Skip` excluded from each
 * property.
 */
interface UnskippedKeySets<Type, Skip, Values extends Indexable> {
  values: Values;
  /** The keys whose value is always skipped. */
  empty: EmptyKeys<Values, keyof Type>;
  may: [this['empty']] extends [never] ? keyof Type : Exclude<keyof Type, this['empty']>;
  required: NeverSkipped<Type & {}, RequiredOf<KeyFlags<Type>, keyof Type>, Skip>;
  /** False if `empty` cannot be computed yet, as when a property type is a type parameter. */
  areComplete: IsNever<[this['empty']] extends [PropertyKey] ? never : 1, Skip>;
}

/**
 * Whether `Type` is `never`; false for a deferred type. `When` only delays the answer until it is
 * concrete, so that the compiler does not decide once, where the caller is declared.
 */
type IsNever<Type, When> = IsInhabited<Type, When> extends true ? false : true;

/** The keys among `Key` that have no `?` in the object `Flags`, whose values are all `0`. */
type RequiredOf<Flags, Key extends keyof Flags> = Minus<Key, OptionalKeys<Flags, Key>>;

/** The keys among `Key` whose property type in `Values` is `never`. */
type EmptyKeys<Values extends Indexable, Key extends PropertyKey> = Key extends unknown
  ? IfEmpty<Values[Key], Key>
  : never;

/**
 * `Key` if `Value` is `never`, and else `never`. It is a separate alias so that the test involves
 * only this property's type, and not the entire object.
 */
type IfEmpty<Value, Key> = [Value] extends [never] ? Key : never;

/**
 * Whether the operation `Using` can be computed on unions of keys, which is cheaper than key by
 * key. Both objects must have only literal string keys, and it must be known which they can have.
 * Only `true` means yes, not `boolean`.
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
 * The keys that can be in `both` objects, only in the `left`, or only in the `right`. Each object
 * is given as the keys that it `may` have and its `required` ones.
 *
 * `Possible` says which operands can be objects rather than falsy, and must include `'both'`.
 * `RightAlone` stands in for `Right` when the left is falsy, and `RightRequired` is the keys that
 * the right always supplies.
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
 * An object with the keys of `Left` and `Right`, in their order and with their JSDoc; `0` is a
 * filler value. Only `RequiredKey` is required: in an intersection, one part that requires a key
 * suffices.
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
