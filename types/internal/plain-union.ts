import type { Assemble } from './assemble.js';
import type { ArePlain, Keys, OptionalKeys } from './keys.js';
import type { Present, Region } from './presence.js';
import type { UnionRule } from './rule.js';

/** The union of two object types, by a short path for each pair with plain keys. */
export type PlainUnion<Left, Right, Scene extends Region> = Left extends unknown
  ? ArePlain<keyof Left> extends true
    ? WithRight<Left, Right, Scene, keyof Left>
    : Assemble<UnionRule, Left, Right, Scene>
  : never;

type WithRight<
  Left,
  Right,
  Scene extends Region,
  LeftKey extends keyof Left,
> = Right extends unknown
  ? ArePlain<keyof Right> extends true
    ? Overlay<
        Left,
        Right,
        Scene extends 'both' ? never : Scene,
        LeftKey,
        keyof Right,
        'left' extends Scene
          ? LeftKey & keyof Right
          : OptionalKeys<Keys<Right>, LeftKey & keyof Right>
      >
    : Assemble<UnionRule, Left, Right, Scene>
  : never;

/**
 * An intersection's key is optional only if no part requires it, which is the
 * union's rule too. `Either` holds the shared keys that the right may lack.
 */
type Overlay<
  Left,
  Right,
  Lone,
  LeftKey extends keyof Left,
  RightKey extends keyof Right,
  Either extends LeftKey & RightKey,
> = {
  -readonly [
    Key in keyof (Keys<Left> & ([Lone] extends [never] ? Keys<Right> : Partial<Keys<Right>>))
  ]: Key extends RightKey
    ? Key extends Either
      ? Left[Key] | Present<Right>[Key]
      : Right[Key]
    : Key extends LeftKey
      ? Left[Key]
      : never;
} & {};
