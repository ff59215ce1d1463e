/*
 * The presence rule for whole sets of simple keys, on which the short paths stand.
 *
 * 1. An object is two sets: the keys that it may have, and those that it surely has.
 * 2. The keys that can fall in each region follow from the sets of two objects.
 * 3. A rule keeps the keys of some regions. A key that can fall in another is optional.
 *
 * For `{ a: 1; b: 1 }` and `{ b?: 2; c: 2 }`, `both` is `'b'`, `left` is `'a' | 'b'` and `right`
 * is `'c'`. A difference keeps `left`, so it gives `{ a: 1; b?: 1 }`.
 */
import type { Having, Indexable } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { AreSimple, KeyFlags, Minus, OptionalFlags, OptionalKeys } from '../../keys/keys.js';
import type { ExactOptional, MayHold, NeverSkipped, Present } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

export type KeySets = Having<'values' | 'may' | 'required'>;

/**
 * One object type as sets of keys, where the values `Skip` count as absent. `areComplete`
 * is false if the sets cannot tell the whole truth, so that the general path has to.
 */
export type KeySetsOf<Type, Skip> = [Skip] extends [never]
  ? AllKeySets<Type>
  : MayHold<Type[keyof Type], Skip> extends true
    ? UnskippedKeySets<Type, Skip, { [Key in keyof Type]-?: Exclude<Type[Key], Skip> }>
    : AllKeySets<Type>;

interface AllKeySets<Type> {
  values: Present<Type>;
  may: keyof Type;
  required: RequiredOf<KeyFlags<Type>, keyof Type>;
  /** Sets have no place for a vacant key. */
  areComplete: ExactOptional extends true
    ? IsNever<EmptyKeys<Required<Type>, OptionalKeys<KeyFlags<Type>, keyof Type>>, keyof Type>
    : true;
}

interface UnskippedKeySets<Type, Skip, Values extends Indexable> {
  values: Values;
  empty: EmptyKeys<Values, keyof Type>;
  may: [this['empty']] extends [never] ? keyof Type : Exclude<keyof Type, this['empty']>;
  required: NeverSkipped<Type & {}, RequiredOf<KeyFlags<Type>, keyof Type>, Skip>;
  /** `empty` waits if a value is a user's type parameter. */
  areComplete: IsNever<[this['empty']] extends [PropertyKey] ? never : 1, Skip>;
}

type IsNever<Type, When> = IsInhabited<Type, When> extends true ? false : true;

type RequiredOf<Flags, Key extends keyof Flags> = Minus<Key, OptionalKeys<Flags, Key>>;

type EmptyKeys<Values extends Indexable, Key extends PropertyKey> = Key extends unknown
  ? IfEmpty<Values[Key], Key>
  : never;

// Apart, so that the test does not name the operand.
type IfEmpty<Value, Key> = [Value] extends [never] ? Key : never;

/** Whether two object types can take a short path under a rule. */
export type IsShort<Using extends AnyRule, Left, Right> =
  AreSimple<keyof Left> | AreSimple<keyof Right> extends true
  ? (KeySetsOf<Left, Using['leftSkip']> | KeySetsOf<Right, Using['rightSkip']>)['areComplete']
  : false;

export type RegionKeys = Having<'both' | 'left' | 'right' | 'anywhere'>;

/**
 * The keys that can fall in each region, and under `anywhere` those that surely fall in one.
 * `Possible` holds `'both'`, and it and `RightAlone` are as in `PlanOf`.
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
  anywhere: 'right' extends Possible
    ? 'neither' extends Possible
      ? never
      : RightAlone['required'] & (Left['required'] | RightRequired)
    : Left['required'] | RightRequired;
}

/**
 * Both objects' keys in their order and with their JSDoc, optional but for `RequiredKey`.
 * A key of an intersection is optional only if no part requires it.
 */
export type AllKeys<Left, Right, RequiredKey extends PropertyKey> = OptionalFlags<Left> &
  OptionalFlags<Right> & { [_ in RequiredKey]: 0 };

/** Gives `Tag` for the keys `Key`, and `never` for others. A lookup is cheaper than a test. */
export type Tagged<Key extends PropertyKey, Tag> = { [_ in Key]: Tag } & NoTags;

interface NoTags {
  [key: string]: never;
}
