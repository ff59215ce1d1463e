import type { Operand } from '../../operand.js';
import type { Anything } from '../compiler/anything.js';
import type { Checked } from '../compiler/checked.js';
import type { Message, Refusal } from './refusals.js';
import type { IsIdentical } from '../compiler/unions.js';
import type { EachValue } from '../deep/masks.js';
import type { ValueAt } from '../flat/rule/properties.js';
import type { Primitive } from '../keys/kinds.js';
import type { AreNamed, NamesOfAny, ValuesOfAny } from '../keys/keys.js';
import type { IsAny, Keyed, Objects } from '../keys/operands.js';
import type { IsStrict } from './strict.js';
import type { LacksKey } from './unknown-keys.js';

/**
 * @file Checks the mask of `deepDifference` and `deepIntersection`. A mask is shaped like the
 * object, with `true` under the keys to omit or pick, as in `{ user: { hash: true } }`.
 */

/**
 * The constraint of a mask argument for the object `Left`. It rejects keys that the object lacks,
 * and a nested mask on a value that is no object or array of objects.
 *
 * Of the accepted types, `MaskHint` makes the editor complete keys, and `AnyMask` keeps `true` from
 * widening to `boolean`.
 *
 * @example MaskFor<{ a: 1 }, { b: true }> //:: { b: Refusal<'b', 'notInObject'> }
 */
export type MaskFor<Left, Mask, Fault = MaskFaults<Objects<Left>, Mask>> = Checked<
  Fault,
  Operand | (Keyed & MaskHint<Left>) | (Keyed & AnyMask) | EachValue<unknown>,
  [Fault] extends [never] ? never : MaskDemand<Objects<Left>, Fault>
>;

/**
 * The constraint of the mask of the types `DeepDifference` and `DeepIntersection`. It is `unknown`,
 * unless `keywise/strict` is imported: then the mask is checked as in a call.
 *
 * @example KnownMask<{ a: 1 }, { a: true }> //:: unknown
 */
export type KnownMask<Left, Mask> = IsStrict extends true
  ? Checked<
      MaskFaults<Objects<Left>, Mask>,
      unknown,
      MaskDemand<Objects<Left>, MaskFaults<Objects<Left>, Mask>>
    >
  : unknown;

/**
 * A mask with any keys. As a contextual type, it keeps `true` from widening at every depth.
 *
 * @example ({ a: { b: true } } extends AnyMask ? true : false) //:: true
 */
export interface AnyMask {
  [key: PropertyKey]: boolean | undefined | AnyMask | EachValue<AnyMask>;
}

/** The masks with the keys of `Value`, from which the editor completes keys at every depth. */
type MaskHint<Value> = { [Key in keyof Value]?: boolean | NestedHint<Maskable<Value[Key]>> };

/** What the editor offers as a nested mask for `Value`: its keys, or `eachValue(…)`. */
type NestedHint<Value> = MaskHint<Value> | EachValueHint<Value>;

/**
 * The `EachValue` of a mask for the values of `Value`. It is written out as an object type, whose
 * members are lazy, so that the inner mask is computed only when the editor asks.
 */
type EachValueHint<Value> = {
  readonly [Symbol.toStringTag]: 'keywise.eachValue';
  readonly [Symbol.match]: NestedHint<Maskable<ValuesOfAny<Value>>>;
};

/** The members of `Mask` that are no valid mask for `Type`; `never` if all are, or for `any`. */
type MaskFaults<Type, Mask> =
  IsAny<Mask> extends true ? never : Mask extends MaskDemand<Type, Mask> ? never : Mask;

/**
 * What `Mask` is checked against: its own shape, with an error sentence wherever it is wrong for
 * the object `Type`. `Outer` is the union of the masks that enclose it, to detect a recursive one.
 */
type MaskDemand<Type, Mask, Outer = never> = Mask extends Keyed
  ? {
      [Key in keyof Mask]: IsMisspelt<Type, Key> extends true
        ? IsStrict extends true
          ? [Refusal<Key, 'notAmong', Mask[Key]>, NamesOfAny<Type>]
          : Refusal<Key, 'notInObject', Mask[Key]>
        : MaskValueDemand<Type, Key, Mask[Key], Outer | Mask>;
    }
  : Mask extends EachValue<infer Inner>
    ? IsAny<Type> extends true
      ? Mask
      : EachValue<NestedDemand<'*', Maskable<ValuesOfAny<Type>>, Inner, Outer>>
    : Mask extends readonly unknown[]
      ? Message<'listAsMask'>
      : Mask;

/** Whether `Key` is a named key that no member of `Type` has, even by an index signature. */
type IsMisspelt<Type, Key extends PropertyKey> = Key extends keyof Type
  ? false
  : false extends AreNamed<Key> | LacksKey<Type, Key>
    ? false
    : true;

/**
 * What `Entry`, the mask's value under `Key`, is checked against: a boolean or `undefined` passes,
 * a nested mask is checked against that property of `Type`, and anything else must be a boolean.
 */
type MaskValueDemand<Type, Key, Entry, Outer> = Entry extends boolean | undefined
  ? Entry
  : Entry extends Keyed | EachValue<unknown>
    ? NestedDemand<
        Key,
        Maskable<Key extends keyof Type ? Type[Key] : ValueAt<Type, Key>>,
        Entry,
        Outer
      >
    : boolean;

/**
 * What the nested `Mask` under `Key` is checked against, where `Type` is the objects that it
 * applies to: an error sentence if there are none, or if one is a built-in such as a `Map`.
 *
 * A recursive mask is checked at its first level only, as it is deeper than any object. The test
 * for `unknown` comes before that for `never`, which a type parameter would pass.
 */
type NestedDemand<Key, Type, Mask, Outer> =
  true extends IsAmong<Mask, Outer>
    ? Mask
    : Anything extends Type
      ? MaskDemand<Record<PropertyKey, unknown>, Mask, Outer>
      : [Type] extends [never]
        ? Refusal<Key, 'holdsNoObject', Mask>
        : [Type] extends [Operand]
          ? MaskDemand<Type, Mask, Outer>
          : Refusal<Key, 'holdsLeaf', Mask>;

/** For each member of `Other`, whether it is identical to `Mask`. */
type IsAmong<Mask, Other> = Other extends unknown ? IsIdentical<Mask, Other> : never;

/**
 * The objects that a nested mask applies to: `Value` without its primitives, and with each array
 * replaced by its items. `Seen` is the arrays entered so far, as an array type may contain itself.
 */
type Maskable<Value, Seen = never> = Anything extends Value
  ? unknown
  : Value extends Primitive | Seen
    ? never
    : Value extends readonly unknown[]
      ? Maskable<Value[number], Seen | Value>
      : Value;
