/*
 * The value under one key of a deep union. `Possible` are the regions that the key can fall in,
 * and `Lone` is the right's value where the left has none.
 *
 * 1. Each side's members are sorted into branches and leaves.
 * 2. Two branches merge, and of any other pair the options decide.
 *
 * For `{ a: 1 } | null` and `{ b: 2 }`, the branches pool into `{ a?: 1; b: 2 }`.
 */
import type { IsSingle } from '../compiler/unions.js';
import type { Region, Without } from '../flat/presence.js';
import type { MergeBranches } from './branches.js';
import type { Callable, LeftMembers, Primitive, RightMembers } from './kinds.js';
import type { DeepRule, RulesUnder, UniformRule, Winning, WithAt } from './rule.js';

/** `MergeValues` by the rules that hold under `Key`. */
export type ValueUnder<Using extends DeepRule, Key, Left, Right, Lone, Possible extends Region> = [
  Right,
] extends [Winning<Using>]
  ? { both: Right; left: Left; right: Lone; neither: never }[Possible]
  : Using extends UniformRule
    ? MergeValues<Using, Left, Right, Lone, Possible>
    : ValueByRule<
        RulesUnder<Using, Key>,
        Left,
        Without<Right, Using['remove']>,
        Without<Lone, Using['remove']>,
        Possible
      >;

type ValueByRule<
  Using extends DeepRule,
  Left,
  Right,
  Lone,
  Possible extends Region,
> = Using extends { at: 'replace' | Callable }
  ? | OneSided<Using, Left, Lone, Possible>
    | ('both' extends Possible
        ? Using['at'] extends Callable
          ? Resolved<Using['at'], Left, Right>
          : Right
        : never)
  : MergeValues<Using, Left, Right, Lone, Possible>;

export type MergeValues<
  Using extends DeepRule,
  Left,
  Right,
  Lone,
  Possible extends Region,
> = 'both' extends Possible
  ? unknown extends Right
    ? Right
    : [Right, Using['resolve']] extends [Primitive | Callable, 'none']
      ? OneSided<Using, Left, Lone, Possible> | Right
      : unknown extends Left
        ? | OneSided<Using, Left, Lone, Possible>
          | MergeLeaves<Using, AnyLeaf, Right>
          | IntoAny<Left, Right>
        : MergeMembers<
            Using,
            Possible,
            Lone,
            LeftMembers<Left, RightMembers<Right, true>, true>,
            LeftMembers<Left, RightMembers<Right, true>, false>,
            RightMembers<Right, true>,
            RightMembers<Right, false>
          >
  : OneSided<Using, Left, Lone, Possible>;

/** Stands for `unknown`: one of each kind that some option treats apart, and the rest. */
type AnyLeaf = {} | null | undefined | unknown[] | Set<unknown> | Map<unknown, unknown>;

/** A branch merged into `any` is `any`; a leaf replaces it. */
type IntoAny<Left, Right> = 0 extends 1 & Left
  ? [RightMembers<Right, true>] extends [never]
    ? never
    : Left
  : never;

/** The values where only one side has the key. */
type OneSided<Using extends DeepRule, Left, Lone, Possible> = Possible extends 'left'
  ? Left
  : Possible extends 'right'
    ? WithoutRemoved<Using, Lone>
    : never;

/** A value of the right that merges with nothing. `remove` reaches into its branches all the same. */
type WithoutRemoved<Using extends DeepRule, Right> = [Using['remove']] extends [never]
  ? Right
  : unknown extends Right
    ? Right
    : RightMembers<Right, false> | MergeBranches<Using, {}, RightMembers<Right, true>, 'both'>;

/**
 * With one branch on each side, the branches' alternatives pool into one
 * object. With more, each pair stands by itself, so that tags still narrow.
 */
type MergeMembers<
  Using extends DeepRule,
  Possible extends Region,
  Lone,
  LeftBranch,
  LeftLeaf,
  RightBranch,
  RightLeaf,
> = [IsSingle<LeftBranch>, IsSingle<RightBranch>] extends [true, true]
  ? | MergeLeaves<Using, LeftBranch | LeftLeaf, RightLeaf>
    | OneSided<Using, LeftLeaf, RightMembers<Lone, false>, Possible>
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
    | OneSided<Using, LeftBranch | LeftLeaf, Lone, Possible>
    | MergeLeaves<Using, LeftLeaf, RightBranch>
    | MergeBranches<Using, LeftBranch, RightBranch, 'both'>;

/** Values that are not two branches. Only a container on the right asks what each left member is. */
type MergeLeaves<Using extends DeepRule, Left, Right> = Right extends unknown
  ? Right extends readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
    ? MergeContainers<Using, Left, Right>
    : [Left] extends [never]
      ? never
      : Unmerged<Using, Left, Right>
  : never;

type MergeContainers<Using extends DeepRule, Left, Right> = Left extends unknown
  ? [Left, Right] extends [readonly unknown[], readonly unknown[]]
    ? MergeArrays<
        Using,
        Using['at'] extends 'concat' | 'unique' | readonly unknown[]
          ? Using['at']
          : Using['arrays'],
        Left,
        Right
      >
    : Using['collections'] extends 'merge'
      ? MergeCollections<Using, Left, Right>
      : Unmerged<Using, Left, Right>
  : never;

type MergeArrays<Using extends DeepRule, Join, Left, Right> = Left extends readonly unknown[]
  ? Right extends readonly unknown[]
    ? Join extends 'concat'
      ? [...Left, ...Right]
      : Join extends 'unique'
        ? (Left[number] | Right[number])[]
        : Join extends readonly ['byKey', infer Key extends PropertyKey]
          ? MergeItems<ItemRule<Using, Key>, Left[number], Right[number]>[]
          : Unmerged<Using, Left, Right>
    : never
  : never;

/** The key that matched two items is not resolved, and any number of items may join their arrays. */
type ItemRule<Using extends DeepRule, Key extends PropertyKey> = WithAt<
  Using,
  Key extends unknown ? Record<Key, 'replace'> : never,
  Using['arrays'] extends 'concat' ? 'unique' : Using['arrays']
>;

/** An item is either side's, or both merged. A second item of the right may match it again. */
type MergeItems<Using extends DeepRule, Left, Right> = [Left] extends [never]
  ? MergeAgain<Using, WithoutRemoved<Using, Right>, Right>
  : [Right] extends [never]
    ? Left
    : MergeAgain<Using, MergeValues<Using, Left, Right, Right, 'both' | 'left' | 'right'>, Right>;

type MergeAgain<
  Using extends DeepRule,
  Once,
  Right,
  Twice = MergeValues<Using, Once, Right, never, 'both' | 'left'>,
> = [Twice] extends [Once] ? Once : Twice;

type MergeCollections<Using extends DeepRule, Left, Right> = [Left, Right] extends [
  ReadonlyMap<infer LeftKey, infer LeftValue>,
  ReadonlyMap<infer RightKey, infer RightValue>,
]
  ? Map<LeftKey | RightKey, MapValue<Using, LeftValue, Without<RightValue, Using['rightSkip']>>>
  : [Left, Right] extends [ReadonlySet<infer LeftItem>, ReadonlySet<infer RightItem>]
    ? Set<LeftItem | RightItem>
    : Unmerged<Using, Left, Right>;

type MapValue<Using extends DeepRule, Left, Right> = ValueUnder<
  Using,
  string | symbol,
  Left,
  Right,
  Right,
  'both' | 'left' | 'right'
>;

/** What two values give that no rule merges. */
type Unmerged<Using extends DeepRule, Left, Right> = Using['resolve'] extends Callable
  ? Resolved<Using['resolve'], Left, Right>
  : WithoutRemoved<Using, Right>;

/** A function's return type is promised only for values that fit its parameters. */
type Resolved<Resolve, Left, Right> = [Right] extends [never]
  ? never
  : Resolve extends (left: Left, right: Right, path: never) => infer Value
    ? Value
    : unknown;
