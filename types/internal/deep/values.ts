/*
 * The value under one key of a deep union. `Possible` are the regions that the key can fall in,
 * and `RightAlone` is the right's value where the left has none.
 *
 * 1. Each side's members are sorted into branches and leaves.
 * 2. Two branches merge, and of any other pair the options decide.
 *
 * For `{ a: 1 } | null` and `{ b: 2 }`, the branches pool into `{ a?: 1; b: 2 }`.
 */
import type { Anything } from '../compiler/anything.js';
import type { IsSingle } from '../compiler/unions.js';
import type { Absorbed } from '../flat/concrete/empty.js';
import type { MayHold, Region, Without } from '../flat/rule/presence.js';
import type { MergeBranches } from './branches.js';
import type { Callable, LeftMembers, Primitive, RightMembers } from '../keys/kinds.js';
import type { MergeLeaves, Resolved } from './leaves.js';
import type { DeepRule, OptionsOf, RulesUnder, UniformRule } from './rule.js';
import type { DeferredDeepMerge, DeferredDeepValue } from './deferred.js';

/** `MergeValues` by the rules that hold under `Key`. */
export type ValueUnder<Using extends DeepRule, Key, Left, Right, RightAlone, Possible> =
  Possible | Using['remove'] extends 'left' | 'right'
  ? Absorbed<{ left: Left; right: RightAlone }[Possible & ('left' | 'right')], Possible>
  : DeferredDeepValue<Left, Right, OptionsOf<Using>, Possible, RightAlone, Key>;

/** `ValueUnder` where the right may be no scalar. */
export type ValueByRules<
  Using extends DeepRule,
  Key,
  Left,
  Right,
  RightAlone,
  Possible,
> = 'skipped' extends Possible
  ? ValueUnder<
      Using,
      Key,
      Left,
      Without<Right, Using['rightSkip']>,
      RightAlone,
      | Exclude<Possible, 'skipped'>
      | (MayHold<Right, Using['rightSkip']> extends true ? 'left' : never)
    >
  : Absorbed<
      Using extends UniformRule
        ? MergeValues<Using, Left, Right, RightAlone, Possible>
        : ValueByRule<
            RulesUnder<Using, Key>,
            Left,
            Without<Right, Using['remove']>,
            Without<RightAlone, Using['remove']>,
            Possible
          >,
      Possible
    >;

type ValueByRule<Using extends DeepRule, Left, Right, RightAlone, Possible> = Using extends {
  at: 'replace' | Callable;
}
  ? | OneSided<Using, Left, RightAlone, Possible>
    | ('both' extends Possible
        ? Using['at'] extends Callable
          ? Resolved<Using['at'], Left, Right>
          : Right
        : never)
  : MergeValues<Using, Left, Right, RightAlone, Possible>;

/** Two arrays joined by key may hold either side's items alone, so their type covers a lone one. */
type IsJoinedByKey<Using extends DeepRule, Value, Possible> = Using extends {
  at: readonly unknown[];
  remove: never;
}
  ? [Value, 'both'] extends [unknown[], Possible]
    ? true
    : false
  : false;

export type MergeValues<
  Using extends DeepRule,
  Left,
  Right,
  RightAlone,
  Possible,
> = 'both' extends Possible
  ? Anything extends Right
    ? Right
    : [Right, Using['resolve']] extends [Primitive | Callable, 'none']
      ? OneSided<Using, Left, RightAlone, Possible> | Right
      : DeferredDeepMerge<Left, Right, OptionsOf<Using>, Possible, RightAlone>
  : OneSided<Using, Left, RightAlone, Possible>;

/** `MergeValues` where the right may be an object, or a resolver is asked. */
export type MergeObjects<
  Using extends DeepRule,
  Left,
  Right,
  RightAlone,
  Given extends Region,
  Possible extends Region = IsJoinedByKey<Using, Left | Right, Given> extends true ? 'both' : Given,
> = Anything extends Left
  ? | OneSided<
        Using,
        Left,
        Using['resolve'] extends 'none' ? RightMembers<RightAlone, false> : RightAlone,
        Possible
      >
    | MergeLeaves<Using, AnyLeaf, RightMembers<Right, false>>
    | IntoUnknown<Using, Left, RightMembers<Right, true>>
  : MergeMembers<
      Using,
      Possible,
      RightAlone,
      LeftMembers<Left, RightMembers<Right, true>, true>,
      LeftMembers<Left, RightMembers<Right, true>, false>,
      RightMembers<Right, true>,
      RightMembers<Right, false>
    >;

/**
 * Stands for `unknown`: arrays, `Set`s and `Map`s, which options treat specially, and all other
 * values.
 */
type AnyLeaf = {} | null | undefined | unknown[] | Set<unknown> | Map<unknown, unknown>;

/**
 * A branch merged into `any` is `any`. `unknown` may be a branch with anything under each key, which
 * stays where the right has none.
 */
type IntoUnknown<Using extends DeepRule, Left, Branch> = Branch extends unknown
  ? 0 extends 1 & Left
    ? Left
    : | MergeBranches<Using, { [Key in keyof Branch]?: unknown }, Branch, 'both' | 'right'>
      | (Using['resolve'] extends 'none' ? never : MergeLeaves<Using, AnyLeaf, Branch>)
  : never;

/** The values where only one side has the key. */
type OneSided<Using extends DeepRule, Left, RightAlone, Possible> = Possible extends 'left'
  ? Left
  : Possible extends 'right'
    ? WithoutRemoved<Using, RightAlone>
    : never;

/**
 * A value of the right that merges with nothing. `remove` reaches into its branches all the same.
 */
export type WithoutRemoved<Using extends DeepRule, Right> = [Using['remove']] extends [never]
  ? Right
  : DeferredDeepMerge<never, Right, OptionsOf<Using>, 'right'>;

export type CopyBranches<Using extends DeepRule, Right> = Anything extends Right
  ? Right
  : RightMembers<Right, false> | MergeBranches<Using, {}, RightMembers<Right, true>, 'both'>;

/**
 * With one branch on each side, the branches' alternatives pool into one
 * object. With more, each pair stands by itself, so that tags still narrow.
 */
type MergeMembers<
  Using extends DeepRule,
  Possible extends Region,
  RightAlone,
  LeftBranch,
  LeftLeaf,
  RightBranch,
  RightLeaf,
> = [IsSingle<LeftBranch>, IsSingle<RightBranch>] extends [true, true]
  ? | MergeLeaves<Using, LeftBranch | LeftLeaf, RightLeaf>
    | OneSided<Using, LeftLeaf, RightMembers<RightAlone, false>, Possible>
    | (Using['resolve'] extends 'none'
        ? MergeBranches<
            Using,
            LeftBranch,
            RightBranch,
            [LeftLeaf] extends [never] ? Possible : Possible | 'right'
          >
        : | MergeBranches<Using, LeftBranch, RightBranch, Possible>
          | MergeLeaves<Using, LeftLeaf, RightBranch>)
  : | MergeLeaves<Using, LeftBranch | LeftLeaf, RightLeaf>
    | OneSided<Using, LeftBranch | LeftLeaf, RightAlone, Possible>
    | MergeLeaves<Using, LeftLeaf, RightBranch>
    | MergeBranches<Using, LeftBranch, RightBranch, 'both'>;
