import type { AreNamed, KeyFlags, Name, NamedKeys } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { Has, Region, Regions, Side, SideOf } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

/**
 * A rule applied to two object types with keys of any kind: the general paths' plan.
 *
 * 1. Each name and each index signature gets its presence on both sides, and from that its regions.
 * 2. The rule turns regions into outcomes. A key stays if one is not `'none'`, and surely if none is.
 *
 * In the union of `{ a: 1 }` and `{ [key: string]: 2 }`, `a` is surely on the left and maybe on the
 * right, so its regions are `'both' | 'left'` and its outcomes `'right' | 'left'`.
 *
 * `Possible` says which of the two objects can be there. `lone` is the right where it is
 * there alone, and `RightAloneSkip` what it then skips.
 */
export interface PlanOf<
  Using extends AnyRule,
  Left,
  Right,
  Possible extends Region,
  RightAloneSkip = Using['rightSkip'],
> {
  rule: Using;
  possible: Possible;
  left: SideOf<Left, Using['leftSkip']>;
  right: SideOf<Right, Using['rightSkip']>;
  rightAlone: SideOf<Right, 'right' extends Possible ? RightAloneSkip : Using['rightSkip']>;
  /** The result's keys, with their `?` and their JSDoc. */
  keys: ResultKeys<
    PlanOf<Using, Left, Right, Possible, RightAloneSkip>,
    KeyFlags<Left> & KeyFlags<Right>
  >;
}

interface Sides {
  rule: AnyRule;
  possible: Region;
  left: Side;
  right: Side;
  rightAlone: Side;
}

export interface Plan extends Sides {
  keys: unknown;
}

/** The regions that a name, or a key of an index signature, can fall in. */
export type RegionsOf<Of extends Sides, Key, Possible = Of['possible']> = Possible extends 'both'
  ? Regions[Has<Of['left'], Key>][Has<Of['right'], Key>]
  : Possible extends 'left'
    ? Regions[Has<Of['left'], Key>]['never']
    : Possible extends 'right'
      ? Regions['never'][Has<Of['rightAlone'], Key>]
      : 'neither';

export type OutcomesOf<Of extends Sides, Key> = Of['rule'][RegionsOf<Of, Key>];

/** The names that the result has, or with `Unless` set to `'none'`, surely has. */
type KeptNames<Of extends Sides, Key, Unless> = Key extends unknown
  ? Stays<OutcomesOf<Of, Name<Key>>, Unless> extends true
    ? Key
    : never
  : never;

type Stays<Outcomes, Unless> = [Outcomes] extends ['none']
  ? false
  : [Unless & Outcomes] extends [never]
    ? true
    : false;

type KeptSignatures<Of extends Sides, Key> = Key extends unknown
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

type ResultKeys<Of extends Sides, All> = WithRequired<
  OptionalKept<
    All,
    KeptNames<Of, NamedKeys<All>, never>,
    KeptSignatures<Of, Of['left']['signatures']> | KeptSignatures<Of, Of['right']['signatures']>
  >,
  KeptNames<Of, NamedKeys<All>, 'none'>
>;

// An `as` clause walks every type that it names, so this one is given keys and no operands.
type OptionalKept<All, Named, Signature> = {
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
// maps over bare keys so that no declaration is listed twice, and spells them as the first does.
type WithRequired<Optional, RequiredKey> = Optional &
  Record<RequiredKey & NamedKeys<Optional> & PropertyKey, 0>;

/**
 * What is read under one key of the result, each in a tuple so that `string`
 * cannot swallow the names: a name, or a signature and the names it matches.
 */
export type EntriesUnder<Of extends Sides, Key extends PropertyKey> =
  AreNamed<Key> extends true
    ? [Name<Key>]
    : [Key] | AsEntries<Matched<Of['left']['names'] | Of['right']['names'], Key>>;

/** Every name and signature of a side, each in a tuple. */
export type EntriesOfSide<Of extends Side> = AsEntries<Of['names']> | AsEntries<Of['signatures']>;

type AsEntries<Key> = Key extends unknown ? [Key] : never;
