import type { Operand } from '../../operand.js';
import type { Checked, Refusal } from '../compiler/checked.js';
import type { OldValue } from '../flat/held.js';
import type { Primitive } from '../keys/kinds.js';
import type { AreNamed } from '../keys/keys.js';
import type { IsAny, Keyed, Objects } from '../keys/operands.js';
import type { IsUnknown } from './unknown-keys.js';

/** A mask whose keys the object has, and whose nested masks lie on objects and arrays. */
export type MaskFor<Left, Mask, Fault = MaskFaults<Objects<Left>, Mask>> = Checked<
  Fault,
  // The second member makes keys complete, and the third keeps `true` from widening.
  Operand | (Keyed & MaskHint<Left>) | (Keyed & AnyMask),
  [Fault] extends [never] ? never : MaskDemand<Objects<Left>, Fault>
>;

interface AnyMask {
  [key: PropertyKey]: boolean | undefined | AnyMask;
}

type MaskHint<Value> = Value extends object
  ? { [Key in keyof Value]?: boolean | MaskHint<Maskable<Value[Key]>> }
  : never;

type MaskFaults<Type, Mask> =
  IsAny<Mask> extends true ? never : Mask extends MaskDemand<Type, Mask> ? never : Mask;

type MaskDemand<Type, Mask> = Mask extends Keyed
  ? {
      [Key in keyof Mask]: IsMisspelt<Type, Key> extends true
        ? Refusal<Key, Mask[Key], 'is not in the object'>
        : EntryDemand<Type, Key, Mask[Key]>;
    }
  : Mask;

type IsMisspelt<Type, Key extends PropertyKey> = Key extends keyof Type
  ? false
  : false extends AreNamed<Key> | IsUnknown<Type, Key>
    ? false
    : true;

type EntryDemand<Type, Key, Entry> = Entry extends boolean | undefined
  ? Entry
  : Entry extends Keyed
    ? NestedDemand<Key, Maskable<Key extends keyof Type ? Type[Key] : OldValue<Type, Key>>, Entry>
    : boolean;

type NestedDemand<Key, Type, Mask> = [Type] extends [never]
  ? Refusal<Key, Mask, 'holds no object; use true'>
  : unknown extends Type
    ? MaskDemand<Record<PropertyKey, unknown>, Mask>
    : [Type] extends [Operand]
      ? MaskDemand<Type, Mask>
      : Refusal<Key, Mask, 'holds a Map, a Set or another value that no mask can enter; use true'>;

/**
 * What a nested mask applies to: a value's objects, and those in its
 * arrays, which may hold themselves.
 */
type Maskable<Value, Seen = never> = unknown extends Value
  ? unknown
  : Value extends Primitive | Seen
    ? never
    : Value extends readonly unknown[]
      ? Maskable<Value[number], Seen | Value>
      : Value;
