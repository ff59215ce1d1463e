import type { Anything } from '../compiler/anything.js';
import type { Combine } from '../flat/combine.js';
import type { IsRequired, ValueAt } from '../flat/rule/properties.js';
import type { OmitRule, PickRule, UnionRule } from '../flat/rule/rule.js';
import type { AreSimple } from '../keys/keys.js';
import type { Primitive } from '../keys/kinds.js';
import type { Absent, IsAny } from '../keys/operands.js';

/**
 * @file The result of a deep pick or omit. A mask is a tree such as `{ owner: { name: true } }`
 * that selects keys. Throughout, `Keeps` is `true` for a pick and `false` for an omit.
 *
 * 1. The mask is the right operand of a flat pick or omit, where a key set to `false` counts as
 *    absent. For an omit, so does a key with a nested mask, as that key must stay.
 * 2. Each remaining value that has a nested mask is masked in turn.
 *
 * Omitting `{ id: true; owner: { token: true } }` drops `id`, and then `token` from `owner`.
 */

/**
 * What `eachValue` returns: a mask that keeps every key of an object and applies `Mask` to each
 * value. Its keys are well-known symbols, which the editor does not offer as completions, and on
 * which the ESM and CJS builds agree.
 *
 * @example Masked<true, { r: { a: 1; b: 1 } }, EachValue<{ a: true }>> //:: { r: { a: 1 } }
 */
export type EachValue<Mask> = {
  readonly [Symbol.toStringTag]: 'keywise.eachValue';
  readonly [Symbol.match]: Mask;
};

/**
 * `Type` with only the keys that `Mask` selects (`Keeps` is `true`) or without them (`false`), at
 * any depth. A falsy mask selects nothing.
 *
 * @example Masked<false, { a: 1; r: { b: 1; c: 1 } }, { r: { b: true } }>
 *   //:: { a: 1; r: { c: 1 } }
 */
export type Masked<Keeps, Type, Mask> = Mask extends Absent
  ? Combine<MaskRule<Keeps, true>, Type, Mask>
  : [IsAny<Mask>, Mask] extends [false, EachValue<infer Inner>]
    ? WithEachMasked<Keeps, Combine<UnionRule, Type, {}>, Inner>
    : WithNestedMasks<Keeps, Combine<MaskRule<Keeps, Mask[keyof Mask]>, Type, Mask>, Mask>;

/** The object `Flat` with the same `Mask` applied to every value, for `eachValue`. */
type WithEachMasked<Keeps, Flat, Mask> =
  IsAny<Flat> extends true ? Flat : { [Key in keyof Flat]: DeferredMask<Flat[Key], Mask, Keeps> };

/**
 * The flat pick or omit rule for step 1 of the header, where `Entry` is the union of the mask's
 * values. If none of them counts as absent the rule skips nothing, which is cheaper to apply.
 */
type MaskRule<Keeps, Entry> = Keeps extends true
  ? PickRule<[Entry] extends [true | object] ? never : false | void>
  : OmitRule<[Entry] extends [true] ? never : false | void | object>;

/**
 * Step 2 of the header: applies the nested masks of `Mask` to the values of `Flat`, the result of
 * the flat pick or omit. If there are none, it is `Flat` itself.
 */
type WithNestedMasks<Keeps, Flat, Mask> = [Mask[keyof Mask]] extends [boolean | undefined]
  ? Flat
  : Flat extends unknown
    ? IsAny<Flat> extends true
      ? Flat
      : { [Key in keyof Flat]: UnderMask<Keeps, Flat[Key], MaskUnder<Mask, Key>> }
    : never;

/**
 * The value of `Mask` for `Key`, which is a named key or the key type of an index signature. It
 * includes `undefined` or `false` if the mask may lack the key.
 */
type MaskUnder<Mask, Key extends PropertyKey> = AreSimple<keyof Mask> | AreSimple<Key> extends true
  ? Key extends keyof Mask
    ? Mask[Key]
    : undefined
  : ValueAt<Mask, Key> | (false extends IsRequired<Mask, Key> ? false : never);

/**
 * What remains of a property's `Value`, given the mask's value for that key: all or `never` for a
 * boolean, and the masked value for a nested mask. The test is for `Primitive` and not for
 * `object`, as without `strictNullChecks` `undefined` extends every type.
 */
type UnderMask<Keeps, Value, Mask> = Mask extends Primitive
  ? (Mask extends false | void ? false : true) extends Keeps
    ? Value
    : never
  : DeferredMask<Value, Mask, Keeps>;

/**
 * `Value` with a nested `Mask` applied, as a pick if `Keeps` is `true` and as an omit if `false`.
 * The compiler writes this name into declarations while that depends on a type parameter.
 *
 * @see {@link DeepIntersection} and {@link DeepDifference} for the types to write yourself.
 * @example
 * type Rows = DeferredMask<{ id: number; pin: number }[], { id: true }, true>;
 * //:: { id: number }[]
 */
export type DeferredMask<Value, Mask, Keeps> =
  MaskedValue<Keeps, Value, Mask> extends unknown ? MaskedValue<Keeps, Value, Mask> : never;

/**
 * Applies a nested mask to any value: to an object's keys, or to each element of an array or a
 * tuple. Primitives, `unknown` and `any` stay as they are.
 */
type MaskedValue<Keeps, Value, Mask> = Anything extends Value
  ? Value
  : Value extends Primitive
    ? Value
    : Value extends readonly unknown[]
      ? number extends Value['length']
        ? MaskedList<Keeps, Value, Mask>
        : { -readonly [Index in keyof Value]: DeferredMask<Value[Index], Mask, Keeps> }
      : Masked<Keeps, Value, Mask>;

/**
 * Masks each element of an array, or of a tuple with a rest element. Of a tuple's fixed positions
 * it keeps only the first, or else the last. A mapped type would keep them all, but would recurse
 * forever on an array type that contains itself.
 */
type MaskedList<Keeps, List extends readonly unknown[], Mask> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? [DeferredMask<First, Mask, Keeps>, ...DeferredMask<Rest[number], Mask, Keeps>[]]
  : List extends readonly [...infer Rest, infer Last]
    ? [...DeferredMask<Rest[number], Mask, Keeps>[], DeferredMask<Last, Mask, Keeps>]
    : DeferredMask<List[number], Mask, Keeps>[];
