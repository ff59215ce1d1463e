import type { Indexable, Unchecked } from './casts.js';
import type { Keys, OptionalKeys } from './keys.js';
import type { Present } from './presence.js';

/** The short path of a union: `[Left, Right]`, both with plain keys. */
export type PlainUnion<Given extends Unchecked> = Pairs<Given[0], Given[1]>;

/** The same where the right may be absent, so that it is sure of no key. */
export type PlainUnionOrLeft<Given extends Unchecked> = UnsurePairs<Given[0], Given[1]>;

type Pairs<Left extends Indexable, Right extends Indexable> = Left extends unknown
  ? Right extends unknown
    ? Overlay<
        Left,
        Right,
        keyof Right,
        OptionalKeys<Keys<Right>, keyof Left & keyof Right>,
        Keys<Left> & Keys<Right>
      >
    : never
  : never;

type UnsurePairs<Left extends Indexable, Right extends Indexable> = Left extends unknown
  ? Right extends unknown
    ? Overlay<Left, Right, keyof Right, keyof Left & keyof Right, Keys<Left> & Partial<Keys<Right>>>
    : never
  : never;

/**
 * `Either` holds the shared keys that the right may lack. `All` is an
 * intersection, whose key is optional only if no part requires it, which is the
 * union's rule too.
 */
type Overlay<Left extends Indexable, Right extends Indexable, RightKey, Either, All> = {
  -readonly [Key in keyof All]: Key extends RightKey
    ? Key extends Either
      ? Left[Key] | Present<Right>[Key]
      : Right[Key]
    : Left[Key];
} & {};
