/*
 * Two plain objects merged deeply.
 *
 * 1. The result's keys are those of a flat union, less the ones that `remove` deletes.
 * 2. Under each key, `MergeValues` gets both values and the regions that the key can fall in.
 *    Where those are two branches it comes back here, so these files form a circle.
 *
 * For `{ db: A }` and `{ db?: B }`, `db` is required and holds `A` merged with a `B` that may be absent.
 */
import type { Indexable } from '../compiler/unchecked.js';
import type { IsDeferred } from '../compiler/deferral.js';
import type { Combine } from '../flat/combine.js';
import type {
  AllKeys,
  IsShort,
  KeySets,
  KeySetsOf,
  RegionKeys,
  RegionKeysOf,
  Tagged,
} from '../flat/concrete/key-sets.js';
import type { EntriesUnder, Plan, PlanOf, RegionsOf } from '../flat/concrete/plan.js';
import type { MayHold, Region, ValueIn } from '../flat/rule/presence.js';
import type { OmitRule } from '../flat/rule/rule.js';
import type { NoOperand } from '../keys/operands.js';
import type { AllowsOverrides, MergeOverrides } from './overrides.js';
import type { DeepRule } from './rule.js';
import type { ValueUnder } from './values.js';

/**
 * `RightAloneSkip` is what the right skips where the left is absent. A lone branch is shared
 * as it is, unless `remove` has to copy it.
 */
export type MergeBranches<
  Using extends DeepRule,
  Left,
  Right,
  Possible extends Region,
  RightAloneSkip = [Using['remove']] extends [never] ? never : Using['rightSkip'],
> = 'right' extends Possible
  ? MergePairs<Using, Left, Right, Possible, RightAloneSkip>
  : AllowsOverrides<Using> extends true
    ? MergeOverrides<Using, Left, Right, 'left' extends Possible ? undefined : never>
    : MergePairs<Using, Left, Right, Possible, RightAloneSkip>;

export type MergePairs<
  Using extends DeepRule,
  Left,
  Right,
  Possible extends Region,
  RightAloneSkip,
> = Left extends unknown
  ? Right extends unknown
    ? IsShort<Using, Left, Right> | IsRightAloneShort<Right, RightAloneSkip, Possible> extends true
      ? ShortBranch<
          Using,
          Left,
          Right,
          Possible,
          'right' extends Possible ? RightAloneSkip : Using['rightSkip']
        >
      : GeneralBranch<Using, PlanOf<Using, Left, Right, Possible, RightAloneSkip>, Right>
    : never
  : never;

type IsRightAloneShort<Right, Skip, Possible> = 'right' extends Possible
  ? KeySetsOf<Right, Skip>['areComplete']
  : true;

/** A result's keys without those that the right deletes: a difference that sees only `null`s. */
type Unremoved<Using extends DeepRule, All, Right, Possible> = [Using['remove']] extends [never]
  ? All
  : MayHold<Right[keyof Right], Using['remove']> extends true
    ? Combine<OmitRule<{} | void>, All, Right | ('left' extends Possible ? NoOperand : never)>
    : All;

export type GeneralBranch<
  Using extends DeepRule,
  Of extends Plan,
  Right,
  Kept = Unremoved<Using, Of['keys'], Right, Of['possible']>,
> = {
  -readonly [Key in keyof Kept]: GeneralValue<Using, Of, EntriesUnder<Of, Key>>;
} & {};

type GeneralValue<
  Using extends DeepRule,
  Of extends Plan,
  Entry extends [unknown],
> = Entry extends unknown
  ? IsSkippedOrWins<Of, Entry[0]> extends true
    ? EntryValue<
        Using,
        Of,
        Entry[0],
        Of['right']['values'][Entry[0] & PropertyKey],
        Exclude<RegionsOf<Of, Entry[0]>, 'left'> | 'skipped'
      >
    : EntryValue<Using, Of, Entry[0], ValueIn<Of['right'], Entry[0]>, RegionsOf<Of, Entry[0]>>
  : never;

type EntryValue<Using extends DeepRule, Of extends Plan, Key, Right, Possible> = ValueUnder<
  Using,
  Key,
  ValueIn<Of['left'], Key>,
  Right,
  ValueIn<Of['rightAlone'], Key>,
  Exclude<Possible, 'neither'>
>;

/**
 * Whether the left's value stays only if a type parameter on the right turns out to be skipped. The
 * plan cannot know that yet, and takes it for possible.
 */
type IsSkippedOrWins<Of extends Plan, Key> = [Key, 'left', 'left' & Of['possible']] extends [
  Of['right']['declaredRequired'],
  RegionsOf<Of, Key>,
  never,
]
  ? IsDeferred<Of['right']['values'][Key & PropertyKey], Key>
  : false;

type ShortBranch<
  Using extends DeepRule,
  LeftObject,
  RightObject,
  Possible extends Region,
  RightAloneSkip,
  Left extends KeySets = KeySetsOf<LeftObject, never>,
  Right extends KeySets = KeySetsOf<RightObject, Using['rightSkip']>,
  RightAlone extends KeySets = KeySetsOf<RightObject, RightAloneSkip>,
  In extends RegionKeys = RegionKeysOf<Left, Right, Possible, RightAlone>,
> = FilledBranch<
  Using,
  Unremoved<
    Using,
    OnlyKept<
      AllKeys<LeftObject, RightObject, In['anywhere']>,
      keyof LeftObject | keyof RightObject,
      In['both' | 'left' | 'right']
    >,
    RightObject,
    Possible
  >,
  Left['values'],
  Right['values'],
  RightAlone['values'],
  Tagged<In['both'], 'both'> | Tagged<In['left'], 'left'> | Tagged<In['right'], 'right'>
>;

type OnlyKept<All, AnyKey, Kept> = [AnyKey] extends [Kept]
  ? All
  : { [Key in keyof All as Key extends Kept ? Key : never]: 0 };

type FilledBranch<
  Using extends DeepRule,
  Kept,
  Left extends Indexable,
  Right extends Indexable,
  RightAlone extends Indexable,
  Regions extends Indexable,
> = {
  -readonly [Key in keyof Kept]: ValueUnder<
    Using,
    Key,
    Left[Key],
    Right[Key],
    RightAlone[Key],
    Regions[Key]
  >;
} & {};
