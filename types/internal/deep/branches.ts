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
 * @file The deep merge of two branches, that is, plain objects.
 *
 * 1. The result has the keys of a flat union, less those that the option `remove` deletes.
 * 2. Under each key, `ValueUnder` gets both values and the key's possible regions: whether it is in
 *    `'both'` objects, or only in the `'left'` or the `'right'`. If the values are branches too,
 *    that recurses into `MergeBranches`.
 *
 * For `{ db: A }` and `{ db?: B }`, `db` is required, and is `A` merged with a `B` that may be
 * absent.
 */

/**
 * Two plain objects merged deeply by the rule `Using`. `Possible` says which of the two objects can
 * be there: `'both'`, only the `'left'`, only the `'right'`, or `'neither'`.
 *
 * `RightAloneSkip` is the property values that are dropped from `Right` when `Left` is not there.
 * By default none are, as the object is then stored as it is, unless `remove` has to copy it.
 *
 * @example MergeBranches<RuleOf<{}>, { a: 1 }, { b: 2 }, 'both' | 'left'> //:: { a: 1; b?: 2 }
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

/**
 * `MergeBranches` without the shortcut of `MergeOverrides`. It merges each pair of union members,
 * by `ShortBranch` if `IsShort` allows that (literal string keys only), and else by
 * `GeneralBranch`.
 *
 * @example MergePairs<RuleOf<{}>, { a: 1 } | { b: 1 }, { c: 2 }, 'both', never>
 *   //:: { a: 1; c: 2 } | { b: 1; c: 2 }
 */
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

/**
 * Whether `ShortBranch` can also handle the case that only `Right` is there, with its `Skip` values
 * dropped. It is `true` if `Possible` rules that case out.
 */
type IsRightAloneShort<Right, Skip, Possible> = 'right' extends Possible
  ? KeySetsOf<Right, Skip>['areComplete']
  : true;

/**
 * `All`, an object with the result's keys, less those that a `null` in `Right` deletes under the
 * option `remove`. It omits the keys of `Right` from `All`, counting only those whose value is
 * `null`; a key that may be `null` becomes optional.
 */
type Unremoved<Using extends DeepRule, All, Right, Possible> = [Using['remove']] extends [never]
  ? All
  : MayHold<Right[keyof Right], Using['remove']> extends true
    ? Combine<OmitRule<{} | void>, All, Right | ('left' extends Possible ? NoOperand : never)>
    : All;

/**
 * The deep merge of two objects with keys of any kind, such as numbers and index signatures. `Of`
 * is their `PlanOf`, and `Kept` has the result's keys.
 *
 * @example GeneralBranch<RuleOf<{}>, PlanOf<RuleOf<{}>, { 1: 'a' }, { 1?: 'b' }, 'both'>, { 1?: 'b'
 *   }> //:: { 1: 'a' | 'b' }
 */
export type GeneralBranch<
  Using extends DeepRule,
  Of extends Plan,
  Right,
  Kept = Unremoved<Using, Of['keys'], Right, Of['possible']>,
> = {
  -readonly [Key in keyof Kept]: GeneralValue<Using, Of, EntriesUnder<Of, Key>>;
} & {};

/**
 * The type of one property or index signature of a `GeneralBranch`: the union of the merged values
 * of the keys that it covers. Each `Entry` is such a key in a one-element tuple, so that `string`
 * does not absorb the named keys.
 */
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

/**
 * The merged value under `Key`, given the right's value `Right` and the key's `Possible` regions.
 * The left's value, and the right's for when it is there alone, are read from the plan `Of`.
 */
type EntryValue<Using extends DeepRule, Of extends Plan, Key, Right, Possible> = ValueUnder<
  Using,
  Key,
  ValueIn<Of['left'], Key>,
  Right,
  ValueIn<Of['rightAlone'], Key>,
  Exclude<Possible, 'neither'>
>;

/**
 * Whether the choice between the two values under `Key` has to be deferred, as for `{ a: 1 }` and
 * `{ a: T }`. The right requires the key, so the left's value stays only if `T` turns out to be a
 * skipped value, such as `undefined`. The merge's plan `Of` assumes that it may, so `GeneralValue`
 * passes `'skipped'` instead, to decide once `T` is concrete.
 */
type IsSkippedOrWins<Of extends Plan, Key> = [Key, 'left', 'left' & Of['possible']] extends [
  Of['right']['declaredRequired'],
  RegionsOf<Of, Key>,
  never,
]
  ? IsDeferred<Of['right']['values'][Key & PropertyKey], Key>
  : false;

/**
 * The cheap deep merge of two objects whose keys are all literal strings. It sorts whole sets of
 * keys into regions (`In`), where `GeneralBranch` tests each key. The parameters with defaults are
 * local variables.
 */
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

/**
 * The object `All` with only the keys in `Kept`. `AnyKey` is every key of `All`: if all of them are
 * kept, no key remapping is needed.
 */
type OnlyKept<All, AnyKey, Kept> = [AnyKey] extends [Kept]
  ? All
  : { [Key in keyof All as Key extends Kept ? Key : never]: 0 };

/**
 * An object with the keys of `Kept` and the merged value under each. `Left`, `Right` and
 * `RightAlone` map a key to its value on that side, and `Regions` maps it to its possible regions.
 */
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
