/*
 * An object under a mask. `Keeps` is true for a pick and false for an omit.
 *
 * 1. The mask is an operand of the flat pick or omit, in which `false` counts as absent. For an omit
 *    a nested mask does too.
 * 2. Each value that stays under a nested mask is masked in turn.
 *
 * Omitting `{ id: true; owner: { token: true } }` drops `id`, and then `token` from `owner`.
 */
import type { Combine } from '../flat/combine.js';
import type { Holds, SideOf } from '../flat/presence.js';
import type { OmitRule, PickRule } from '../flat/rule.js';
import type { AreNamed, AreSimple, Name } from '../keys/keys.js';
import type { Absent, IsAny } from '../keys/operands.js';
import type { Matched } from '../keys/signatures.js';
import type { Primitive } from '../keys/kinds.js';

export type Masked<Keeps, Type, Mask> = Mask extends Absent
  ? Combine<MaskRule<Keeps>, Type, Mask>
  : WithNestedMasks<Keeps, Combine<MaskRule<Keeps>, Type, Mask>, Mask>;

type MaskRule<Keeps> = Keeps extends true
  ? PickRule<false | void>
  : OmitRule<false | void | object>;

type WithNestedMasks<Keeps, Flat, Mask> = [Mask[keyof Mask]] extends [boolean | undefined]
  ? Flat
  : Flat extends unknown
    ? IsAny<Flat> extends true
      ? Flat
      : { [Key in keyof Flat]: UnderMask<Keeps, Flat[Key], MaskUnder<Mask, Key>> }
    : never;

/** What a mask can hold under a name or the keys of an index signature; `undefined` for nothing. */
type MaskUnder<Mask, Key extends PropertyKey> = AreSimple<keyof Mask> | AreSimple<Key> extends true
  ? Key extends keyof Mask
    ? Mask[Key]
    : undefined
  : AreNamed<Key> extends true
    ? Holds<SideOf<Mask>, Name<Key>> | (Name<Key> extends SideOf<Mask>['sure'] ? never : undefined)
    : | Holds<SideOf<Mask>, Key>
      | Holds<SideOf<Mask>, Matched<SideOf<Mask>['names'], Key>>
      | undefined;

type UnderMask<Keeps, Value, Mask> = Mask extends object
  ? MaskedValue<Keeps, Value, Mask>
  : (Mask extends true ? true : false) extends Keeps
    ? Value
    : never;

type MaskedValue<Keeps, Value, Mask> = unknown extends Value
  ? Value
  : Value extends Primitive
    ? Value
    : Value extends readonly unknown[]
      ? number extends Value['length']
        ? MaskedValue<Keeps, Value[number], Mask>[]
        : { -readonly [Index in keyof Value]: MaskedValue<Keeps, Value[Index], Mask> }
      : Masked<Keeps, Value, Mask>;
