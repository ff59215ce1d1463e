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
import type { IsUnknown } from './unknown-keys.js';

/** A mask whose keys the object has, and whose nested masks lie on objects and arrays. */
export type MaskFor<Left, Mask, Fault = MaskFaults<Objects<Left>, Mask>> = Checked<
  Fault,
  // The second member makes keys complete, and the third keeps `true` from widening.
  Operand | (Keyed & MaskHint<Left>) | (Keyed & AnyMask) | EachValue<unknown>,
  [Fault] extends [never] ? never : MaskDemand<Objects<Left>, Fault>
>;

/** The constraint of a mask in the types alone: none, unless `keywise/strict` asks for the functions'. */
export type KnownMask<Left, Mask> = IsStrict extends true
  ? Checked<
      MaskFaults<Objects<Left>, Mask>,
      unknown,
      MaskDemand<Objects<Left>, MaskFaults<Objects<Left>, Mask>>
    >
  : unknown;

export interface AnyMask {
  [key: PropertyKey]: boolean | undefined | AnyMask | EachValue<AnyMask>;
}

type MaskHint<Value> = { [Key in keyof Value]?: boolean | NestedHint<Maskable<Value[Key]>> };

type NestedHint<Value> = MaskHint<Value> | EachValueHint<Value>;

/** `EachValue`, written out so that its mask is worked out only when the editor asks. */
type EachValueHint<Value> = {
  readonly [Symbol.toStringTag]: 'keywise.eachValue';
  readonly [Symbol.match]: NestedHint<Maskable<ValuesOfAny<Value>>>;
};

type MaskFaults<Type, Mask> =
  IsAny<Mask> extends true ? never : Mask extends MaskDemand<Type, Mask> ? never : Mask;

/** `Outer` are the masks that this one stands in. */
type MaskDemand<Type, Mask, Outer = never> = Mask extends Keyed
  ? {
      [Key in keyof Mask]: IsMisspelt<Type, Key> extends true
        ? IsStrict extends true
          ? [Refusal<Key, 'notAmong', Mask[Key]>, NamesOfAny<Type>]
          : Refusal<Key, 'notInObject', Mask[Key]>
        : EntryDemand<Type, Key, Mask[Key], Outer | Mask>;
    }
  : Mask extends EachValue<infer Inner>
    ? IsAny<Type> extends true
      ? Mask
      : EachValue<NestedDemand<'*', Maskable<ValuesOfAny<Type>>, Inner, Outer>>
    : Mask extends readonly unknown[]
      ? Message<'listAsMask'>
      : Mask;

type IsMisspelt<Type, Key extends PropertyKey> = Key extends keyof Type
  ? false
  : false extends AreNamed<Key> | IsUnknown<Type, Key>
    ? false
    : true;

type EntryDemand<Type, Key, Entry, Outer> = Entry extends boolean | undefined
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
 * A recursive mask is checked at its first level only, as it is deeper than any object. The test for
 * `unknown` comes before that for `never`, which a type parameter would pass.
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

type IsAmong<Mask, Other> = Other extends unknown ? IsIdentical<Mask, Other> : never;

/**
 * What a nested mask applies to: a value's objects, and those in its
 * arrays, which may hold themselves.
 */
type Maskable<Value, Seen = never> = Anything extends Value
  ? unknown
  : Value extends Primitive | Seen
    ? never
    : Value extends readonly unknown[]
      ? Maskable<Value[number], Seen | Value>
      : Value;
