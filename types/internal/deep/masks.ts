/*
 * An object under a mask. `Keeps` is true for a pick and false for an omit.
 *
 * 1. The mask is an operand of the flat pick or omit, in which `false` counts as absent. For an omit
 *    a nested mask does too.
 * 2. Each value that stays under a nested mask is masked in turn.
 *
 * Omitting `{ id: true; owner: { token: true } }` drops `id`, and then `token` from `owner`.
 */
import type { Anything } from '../compiler/anything.js';
import type { Combine } from '../flat/combine.js';
import type { IsRequired, ValueAt } from '../flat/rule/properties.js';
import type { OmitRule, PickRule, UnionRule } from '../flat/rule/rule.js';
import type { AreSimple } from '../keys/keys.js';
import type { Primitive } from '../keys/kinds.js';
import type { Absent, IsAny } from '../keys/operands.js';

/** What `eachValue` returns. Its keys are symbols for the reasons that the markers' are. */
export type EachValue<Mask> = {
  readonly [Symbol.toStringTag]: 'keywise.eachValue';
  readonly [Symbol.match]: Mask;
};

export type Masked<Keeps, Type, Mask> = Mask extends Absent
  ? Combine<MaskRule<Keeps, true>, Type, Mask>
  : [IsAny<Mask>, Mask] extends [false, EachValue<infer Inner>]
    ? WithEachMasked<Keeps, Combine<UnionRule, Type, {}>, Inner>
    : WithNestedMasks<Keeps, Combine<MaskRule<Keeps, Mask[keyof Mask]>, Type, Mask>, Mask>;

type WithEachMasked<Keeps, Flat, Mask> =
  IsAny<Flat> extends true ? Flat : { [Key in keyof Flat]: DeferredMask<Flat[Key], Mask, Keeps> };

/** A rule that need skip nothing takes a cheaper path. */
type MaskRule<Keeps, Entry> = Keeps extends true
  ? PickRule<[Entry] extends [true | object] ? never : false | void>
  : OmitRule<[Entry] extends [true] ? never : false | void | object>;

type WithNestedMasks<Keeps, Flat, Mask> = [Mask[keyof Mask]] extends [boolean | undefined]
  ? Flat
  : Flat extends unknown
    ? IsAny<Flat> extends true
      ? Flat
      : { [Key in keyof Flat]: UnderMask<Keeps, Flat[Key], MaskUnder<Mask, Key>> }
    : never;

/** What a mask can hold under a name or the keys of an index signature; a falsy value for nothing. */
type MaskUnder<Mask, Key extends PropertyKey> = AreSimple<keyof Mask> | AreSimple<Key> extends true
  ? Key extends keyof Mask
    ? Mask[Key]
    : undefined
  : ValueAt<Mask, Key> | (false extends IsRequired<Mask, Key> ? false : never);

/** It asks for what is no object, as without `strictNullChecks` `undefined` extends every type. */
type UnderMask<Keeps, Value, Mask> = Mask extends Primitive
  ? (Mask extends false | void ? false : true) extends Keeps
    ? Value
    : never
  : DeferredMask<Value, Mask, Keeps>;

/**
 * A value under a nested mask, while it depends on a type parameter. The compiler writes it into
 * declarations. `Keeps` is true for a pick and false for an omit.
 *
 * @see {@link DeepIntersection} and {@link DeepDifference} for the types to write yourself.
 * @example
 * type Rows = DeferredMask<{ id: number; pin: number }[], { id: true }, true>;
 * //:: { id: number }[]
 */
export type DeferredMask<Value, Mask, Keeps> =
  MaskedValue<Keeps, Value, Mask> extends unknown ? MaskedValue<Keeps, Value, Mask> : never;

type MaskedValue<Keeps, Value, Mask> = Anything extends Value
  ? Value
  : Value extends Primitive
    ? Value
    : Value extends readonly unknown[]
      ? number extends Value['length']
        ? MaskedList<Keeps, Value, Mask>
        : { -readonly [Index in keyof Value]: DeferredMask<Value[Index], Mask, Keeps> }
      : Masked<Keeps, Value, Mask>;

/** A mapped type would never end on a list that holds itself, so only the ends keep their places. */
type MaskedList<Keeps, List extends readonly unknown[], Mask> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? [DeferredMask<First, Mask, Keeps>, ...DeferredMask<Rest[number], Mask, Keeps>[]]
  : List extends readonly [...infer Rest, infer Last]
    ? [...DeferredMask<Rest[number], Mask, Keeps>[], DeferredMask<Last, Mask, Keeps>]
    : DeferredMask<List[number], Mask, Keeps>[];
