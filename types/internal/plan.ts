import type { AreNamed, Keys, Name, NamedKeys } from './keys.js';
import type { Matched } from './signatures.js';
import type { Has, Region, Regions, Side, SideOf } from './presence.js';
import type { AnyRule } from './rule.js';

/**
 * A rule applied to two object types.
 *
 * `Scene` says which of the two objects can be there, in the words used for
 * keys: `'both' | 'left'` when the right may be absent. `LoneSkip` is what the
 * right skips when it is there alone.
 */
export interface PlanOf<
  Using extends AnyRule,
  Left,
  Right,
  Scene extends Region,
  LoneSkip = Using['rightSkip'],
> {
  rule: Using;
  scene: Scene;
  left: SideOf<Left, Using['leftSkip']>;
  right: SideOf<Right, Using['rightSkip']>;
  lone: SideOf<Right, 'right' extends Scene ? LoneSkip : Using['rightSkip']>;
  /** The result's keys, with their `?` and their JSDoc. */
  keys: ResultKeys<PlanOf<Using, Left, Right, Scene, LoneSkip>, Keys<Left> & Keys<Right>>;
}

export interface Sides {
  rule: AnyRule;
  scene: Region;
  left: Side;
  right: Side;
  lone: Side;
}

export interface Plan extends Sides {
  keys: unknown;
}

/** The regions that a name, or a key of an index signature, can fall in. */
export type RegionsOf<Of extends Sides, Key, Scene = Of['scene']> = Scene extends 'both'
  ? Regions[Has<Of['left'], Key>][Has<Of['right'], Key>]
  : Scene extends 'left'
    ? Regions[Has<Of['left'], Key>]['never']
    : Scene extends 'right'
      ? Regions['never'][Has<Of['lone'], Key>]
      : 'neither';

export type OutcomesOf<Of extends Sides, Key> = Of['rule'][RegionsOf<Of, Key>];

/** The names that the result has, or with `Unless` set to `'none'`, surely has. */
type Names<Of extends Sides, Key, Unless> = Key extends unknown
  ? Stays<OutcomesOf<Of, Name<Key>>, Unless> extends true
    ? Key
    : never
  : never;

type Stays<Outcomes, Unless> = [Outcomes] extends ['none']
  ? false
  : [Unless & Outcomes] extends [never]
    ? true
    : false;

type Signatures<Of extends Sides, Key> = Key extends unknown
  ? Stays<OutcomesOf<Of, Key>, never> extends true
    ? Of['rule']['left' | 'right'] extends 'none'
      ? // Only shared keys stay, so a signature gives way to a narrower one.
        IsWithin<Of['left'], Key> | IsWithin<Of['right'], Key> extends true
        ? Key
        : never
      : Key
    : never
  : never;

/** False if a side's signatures match only a part of `Key`, and nothing outside it. */
type IsWithin<Of extends Side, Key> = [Matched<Key, Of['signatures']>] extends [never]
  ? [Matched<Of['signatures'], Key>] extends [never]
    ? true
    : false
  : true;

type ResultKeys<Of extends Sides, All> = Flagged<
  Kept<
    All,
    Names<Of, NamedKeys<All>, never>,
    Signatures<Of, Of['left']['signatures']> | Signatures<Of, Of['right']['signatures']>
  >,
  Names<Of, NamedKeys<All>, 'none'>
>;

// An `as` clause walks every type that it names, so this one is given keys and no operands.
type Kept<All, Named, Signature> = {
  [
    Key in keyof All as Key extends Named
      ? Key
      : Key extends Signature
        ? AreNamed<Key> extends true
          ? never
          : Key
        : never
  ]?: 0;
};

// The first half brings order and JSDoc. The second, which takes the `?` off,
// maps over bare keys so that no declaration is listed twice.
type Flagged<Optional, Sure> = Optional & Record<Sure & NamedKeys<Optional> & PropertyKey, 0>;

/**
 * What is read under one key of the result, each in a tuple so that `string`
 * cannot swallow the names: a name, or a signature and the names it matches.
 */
export type Span<Of extends Sides, Key extends PropertyKey> =
  AreNamed<Key> extends true
    ? [Name<Key>]
    : [Key] | Each<Matched<Of['left']['names'] | Of['right']['names'], Key>>;

/** Every name and signature of a side, each in a tuple. */
export type Entries<Of extends Side> = Each<Of['names']> | Each<Of['signatures']>;

type Each<Key> = Key extends unknown ? [Key] : never;
