import type { DeepRule } from './deep-rule.js';
import type { LeftMembers, RightMembers } from './leaves.js';
import type { AllowsPlain, PlainBranch } from './plain-deep.js';
import type { Plan, PlanOf, RegionsOf, Span } from './plan.js';
import type { Holds, Region, Without } from './presence.js';
import type { IsSingle } from './unions.js';

/** The top level, where the right's skipped values go even if the left is absent. */
export type DeepObjects<
  Using extends DeepRule,
  Left,
  Right,
  Scene extends Region,
> = 'right' extends Scene
  ? GeneralBranch<Using, Left, Right, Scene, Using['rightSkip']>
  : Branch<Using, Left, Right, Scene>;

/** Two plain objects merged. */
type Branch<Using extends DeepRule, Left, Right, Scene extends Region> = 'right' extends Scene
  ? GeneralBranch<Using, Left, Right, Scene>
  : AllowsPlain<Using> extends true
    ? PlainBranch<[Using, Left, Right, 'left' extends Scene ? undefined : never]>
    : GeneralBranch<Using, Left, Right, Scene>;

export type GeneralBranch<
  Using extends DeepRule,
  Left,
  Right,
  Scene extends Region,
  LoneSkip = never,
> = Left extends unknown
  ? Right extends unknown
    ? Build<PlanOf<Using, Left, Right, Scene, LoneSkip>>
    : never
  : never;

type Build<Of extends Plan> = {
  -readonly [Key in keyof Of['keys']]: ValueOf<Of, Span<Of, Key>>;
} & {};

type ValueOf<Of extends Plan, Read extends [unknown]> = Read extends unknown
  ? Of['rule'] extends DeepRule
    ? Collide<
        Of['rule'],
        Holds<Of['left'], Read[0]>,
        Holds<Of['right'], Read[0]>,
        Holds<Of['lone'], Read[0]>,
        Exclude<RegionsOf<Of, Read[0]>, 'neither'>
      >
    : never
  : never;

/**
 * The value under one key, which can be in the regions `Scene`. `Lone` is the
 * right's value where the left has none.
 */
export type Collide<
  Using extends DeepRule,
  Left,
  Right,
  Lone,
  Scene extends Region,
> = 'both' extends Scene
  ? unknown extends Right
    ? Right
    : unknown extends Left
      ? Alone<Left, Lone, Scene> | Leaves<Using, Anything, Right> | IntoAny<Left, Right>
      : Sorted<
          Using,
          Scene,
          Lone,
          LeftMembers<Left, RightMembers<Right, true>, true>,
          LeftMembers<Left, RightMembers<Right, true>, false>,
          RightMembers<Right, true>,
          RightMembers<Right, false>
        >
  : Alone<Left, Lone, Scene>;

/** Stands for `unknown`: one of each kind that some option treats apart. */
type Anything = 0 | unknown[] | Set<unknown> | Map<unknown, unknown>;

/** A branch merged into `any` is `any`; a leaf replaces it. */
type IntoAny<Left, Right> = 0 extends 1 & Left
  ? [RightMembers<Right, true>] extends [never]
    ? never
    : Left
  : never;

type Alone<Left, Lone, Scene> = Scene extends 'left' ? Left : Scene extends 'right' ? Lone : never;

/**
 * With one branch on each side, the branches' alternatives pool into one
 * object. With more, each pair stands by itself, so that tags still narrow.
 */
type Sorted<
  Using extends DeepRule,
  Scene extends Region,
  Lone,
  LeftBranch,
  LeftLeaf,
  RightBranch,
  RightLeaf,
> = [IsSingle<LeftBranch>, IsSingle<RightBranch>] extends [true, true]
  ? | Leaves<Using, LeftBranch | LeftLeaf, RightLeaf>
    | Alone<LeftLeaf, RightMembers<Lone, false>, Scene>
    | (Using['resolved'] extends []
        ? Branch<
            Using,
            LeftBranch,
            RightBranch,
            [LeftLeaf] extends [never] ? Scene : Scene | 'right'
          >
        : Branch<Using, LeftBranch, RightBranch, Scene> | Leaves<Using, LeftLeaf, RightBranch>)
  : | Leaves<Using, LeftBranch | LeftLeaf, RightLeaf>
    | Alone<LeftBranch | LeftLeaf, Lone, Scene>
    | Leaves<Using, LeftLeaf, RightBranch>
    | Branch<Using, LeftBranch, RightBranch, 'both'>;

/** Each pair of values that are not two branches. */
type Leaves<Using extends DeepRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? [Left, Right, Using['arrays']] extends [
        readonly unknown[],
        readonly unknown[],
        'concat' | 'unique',
      ]
      ? Joined<Using['arrays'], Left, Right>
      : Using['collections'] extends 'merge'
        ? Collections<Using, Left, Right>
        : Decided<Using, Right>
    : never
  : never;

type Joined<Arrays, Left, Right> = Left extends readonly unknown[]
  ? Right extends readonly unknown[]
    ? Arrays extends 'concat'
      ? [...Left, ...Right]
      : (Left[number] | Right[number])[]
    : never
  : never;

type Collections<Using extends DeepRule, Left, Right> = [Left, Right] extends [
  ReadonlyMap<infer LeftKey, infer LeftValue>,
  ReadonlyMap<infer RightKey, infer RightValue>,
]
  ? Map<LeftKey | RightKey, Entry<Using, LeftValue, Without<RightValue, Using['rightSkip']>>>
  : [Left, Right] extends [ReadonlySet<infer LeftItem>, ReadonlySet<infer RightItem>]
    ? Set<LeftItem | RightItem>
    : Decided<Using, Right>;

type Entry<Using extends DeepRule, Left, Right> = Collide<
  Using,
  Left,
  Right,
  Right,
  'both' | 'left' | 'right'
>;

type Decided<Using extends DeepRule, Right> = Using['resolved'] extends [infer Value]
  ? Value
  : Right;
