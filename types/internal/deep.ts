import type { DeepRule } from './deep-rule.js';
import type { ArePlain, Keys } from './keys.js';
import type { LeftMembers, RightMembers } from './leaves.js';
import type { Plan, PlanOf, RegionsOf, Span } from './plan.js';
import type { Holds, MayHold, Region, Without } from './presence.js';
import type { IsSingle } from './unions.js';

/** The top level, where the right's skipped values go even if the left is absent. */
export type DeepObjects<
  Using extends DeepRule,
  Left,
  Right,
  Scene extends Region,
> = 'right' extends Scene
  ? Left extends unknown
    ? Right extends unknown
      ? Build<PlanOf<Using, Left, Right, Scene>>
      : never
    : never
  : Branch<Using, Left, Right, Scene>;

/**
 * Two plain objects merged. The short path is for plain keys that no value
 * can make optional, where an optional key on the right reads as skipped.
 */
type Branch<Using extends DeepRule, Left, Right, Scene extends Region> = Left extends unknown
  ? Right extends unknown
    ? IsShort<Using, Left, Right, Scene, keyof Left, keyof Right> extends true
      ? Short<Using, Left, Right, Scene, keyof Left, keyof Right>
      : Build<PlanOf<Using, Left, Right, Scene, never>>
    : never
  : never;

type IsShort<
  Using extends DeepRule,
  Left,
  Right,
  Scene,
  LeftKey extends keyof Left,
  RightKey extends keyof Right,
> = 'right' extends Scene
  ? false
  : undefined extends 0
    ? false
    : undefined extends Using['rightSkip']
      ? ArePlain<LeftKey> | ArePlain<RightKey> extends true
        ? Keys<Left>[LeftKey & RightKey] extends 0
          ? [RightKey] extends [LeftKey]
            ? true
            : 'left' extends Scene
              ? false
              : MayHold<Right[Exclude<RightKey, LeftKey>], Using['rightSkip']> extends true
                ? false
                : true
          : false
        : false
      : false;

type Short<
  Using extends DeepRule,
  Left,
  Right,
  Scene extends Region,
  LeftKey extends keyof Left,
  RightKey extends keyof Right,
> = {
  -readonly [Key in keyof (Keys<Left> & Keys<Right>)]: Key extends LeftKey
    ? Key extends RightKey
      ? Override<Using, Left[Key], Right[Key], Scene>
      : Left[Key]
    : Key extends RightKey
      ? Right[Key]
      : never;
} & {};

/** A value that is surely on the left, under one that may be skipped. */
type Override<Using extends DeepRule, Left, Right, Scene extends Region> =
  MayHold<Right, Using['rightSkip']> extends true
    ? [Right] extends [Using['rightSkip']]
      ? 0 extends 1 & Right
        ? Right
        : Left
      : Collide<Using, Left, Exclude<Right, Using['rightSkip']>, never, 'both' | 'left'>
    : Collide<Using, Left, Right, never, Scene>;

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
type Collide<Using extends DeepRule, Left, Right, Lone, Scene extends Region> = 'both' extends Scene
  ? unknown extends Right
    ? Right
    : unknown extends Left
      ? 0 extends 1 & Left
        ? Left
        : Alone<Left, Lone, Scene> | Leaves<Using, Anything, Right>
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
