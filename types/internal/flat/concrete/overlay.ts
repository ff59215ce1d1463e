import type { Indexable, Lookup } from '../../compiler/unchecked.js';
import type { KeyFlags, OptionalFlags, OptionalKeys } from '../../keys/keys.js';
import type { Absorbed } from './empty.js';
import type { Present } from '../rule/presence.js';

/**
 * The union of two objects with simple keys that are surely there. Most calls are
 * this, and as no key can go, it needs no key sets and costs half as much as the short path.
 * Without `strictNullChecks`, any key may be optional by the test here.
 */
export type Overlay<Left, Right> = Right extends unknown
  ? undefined extends Lookup<[KeyFlags<Right>, keyof Right]>
    ? UnderOptional<Left, Right>
    : UnderRequired<Left, Right, KeyFlags<Right>, RequiredOwners<keyof Right>>
  : never;

// A key of an intersection is optional only if no part requires it, which is the union's rule too.
type UnderRequired<Left, Right, RightKeys, Owners extends Indexable> = Left extends unknown
  ? FromOneSide<KeyFlags<Left> & RightKeys, Operands<Left, Right>, Owners>
  : never;

type UnderOptional<Left, Right> = Left extends unknown
  ? Filled<
      KeyFlags<Left> & KeyFlags<Right>,
      Operands<Left, Present<Right>>,
      OptionalOwners<keyof Right, OptionalKeys<KeyFlags<Right>, keyof Left & keyof Right>>
    >
  : never;

/** `Overlay` where the right may be absent, so that it is sure of no key. */
export type OverlayOrLeft<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Filled<
        KeyFlags<Left> & OptionalFlags<Right>,
        Operands<Left, Present<Right>>,
        OptionalOwners<keyof Right, keyof Left>
      >
    : never
  : never;

type Operands<Left, Right> = { left: Left; right: Right };

/**
 * The sides that can give each key its value. Looking a key up here is cheaper
 * than testing it. These name the sides and do not hold them, because the
 * compiler walks all that an intersection was built from.
 */
type RequiredOwners<RightKey extends PropertyKey> = { [_ in RightKey]: 'right' } & OtherKeys;

type OptionalOwners<RightKey extends PropertyKey, Either> = {
  [Key in RightKey]: Key extends Either ? 'left' | 'right' : 'right';
} & OtherKeys;

interface OtherKeys {
  [key: string]: 'left';
}

/** The keys of `All`, each with the values of the `Sides` that `Owners` names for it. */
export type Filled<All, Sides extends Indexable, Owners extends Indexable> = {
  -readonly [Key in keyof All]: Absorbed<Sides[Owners[Key]][Key], Owners[Key]>;
} & {};

/** Where no two values meet. */
type FromOneSide<All, Sides extends Indexable, Owners extends Indexable> = {
  -readonly [Key in keyof All]: Sides[Owners[Key]][Key];
} & {};
