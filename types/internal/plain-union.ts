import type { Indexable, Lookup, Unchecked } from './casts.js';
import type { Keys, OptionalKeys } from './keys.js';
import type { Present } from './presence.js';

/** The short path of a union: `[Left, Right]`, both with plain keys that no object inherits. */
export type PlainUnion<Given extends Unchecked> = EachRight<Given[0], Given[1]>;

/** The same where the right may be absent, so that it is sure of no key. */
export type PlainUnionOrLeft<Given extends Unchecked> = UnsurePairs<Given[0], Given[1]>;

// Without `strictNullChecks`, any key may be optional by this test.
type EachRight<Left, Right> = Right extends unknown
  ? undefined extends Lookup<Keys<Right>, keyof Right>
    ? UnderOptional<Left, Right>
    : UnderSure<Left, Right, Keys<Right>, Sure<keyof Right>>
  : never;

type UnderSure<Left, Right, RightKeys, Owners extends Indexable> = Left extends unknown
  ? Overlay<Keys<Left> & RightKeys, Sides<Left, Right>, Owners>
  : never;

type UnderOptional<Left, Right> = Left extends unknown
  ? Overlay<
      Keys<Left> & Keys<Right>,
      Sides<Left, Present<Right>>,
      Unsure<keyof Right, OptionalKeys<Keys<Right>, keyof Left & keyof Right>>
    >
  : never;

type UnsurePairs<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Overlay<
        Keys<Left> & Partial<Keys<Right>>,
        Sides<Left, Present<Right>>,
        Unsure<keyof Right, keyof Left>
      >
    : never
  : never;

type Sides<Left, Right> = { left: Left; right: Right };

/**
 * The sides that can give each key its value. Looking a key up here is cheaper
 * than testing it. These name the sides and do not hold them, because the
 * compiler walks all that an intersection was built from.
 */
type Sure<RightKey extends PropertyKey> = { [_ in RightKey]: 'right' } & OtherKeys;

type Unsure<RightKey extends PropertyKey, Either> = {
  [Key in RightKey]: Key extends Either ? 'left' | 'right' : 'right';
} & OtherKeys;

interface OtherKeys {
  [key: string]: 'left';
}

/**
 * `All` is an intersection, whose key is optional only if no part requires it,
 * which is the union's rule too.
 */
type Overlay<All, Operands extends Indexable, Owners extends Indexable> = {
  -readonly [Key in keyof All]: Operands[Owners[Key]][Key];
} & {};
