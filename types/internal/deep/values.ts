import type { Anything } from '../compiler/anything.js';
import type { IsSingle } from '../compiler/unions.js';
import type { Absorbed } from '../flat/concrete/empty.js';
import type { MayHold, Region, Without } from '../flat/rule/presence.js';
import type { MergeBranches } from './branches.js';
import type { Callable, LeftMembers, Primitive, RightMembers } from '../keys/kinds.js';
import type { MergeLeaves, Resolved } from './leaves.js';
import type { DeepRule, OptionsOf, RulesUnder, UniformRule } from './rule.js';
import type { DeferredDeepMerge, DeferredDeepValue } from './deferred.js';

/**
 * @file The type of the value under one key of a deep union.
 *
 * 1. Each side's union members are sorted into branches (plain objects) and leaves (all others).
 * 2. Two branches merge. For any other pair, the options decide.
 *
 * `Left` and `Right` are the two values. `Possible` is the key's regions: whether it can be in
 * `'both'` objects, only in the `'left'` or only in the `'right'`. `RightAlone` is the right's
 * value in that last case.
 *
 * `{ a: 1 } | null` and `{ b: 2 }` give the one object type `{ a?: 1; b: 2 }`.
 */

/**
 * The merged value under `Key`, by the rules that apply to that key. `Possible` says which objects
 * can have the key, and `RightAlone` is the value if only the right does. If they never both have
 * it and `remove` is off, nothing needs merging.
 *
 * @example ValueUnder<RuleOf<{ at: { a: 'concat' } }>, 'a', [1], [2], never, 'both'> //:: [1, 2]
 */
export type ValueUnder<Using extends DeepRule, Key, Left, Right, RightAlone, Possible> =
  Possible | Using['remove'] extends 'left' | 'right'
  ? Absorbed<{ left: Left; right: RightAlone }[Possible & ('left' | 'right')], Possible>
  : DeferredDeepValue<Left, Right, OptionsOf<Using>, Possible, RightAlone, Key>;

/**
 * The merged value under `Key` where `Right` is more than a string, number or boolean that replaces
 * `Left`. It looks up the key's rule in the option `at`, and merges by that. `Possible` says which
 * objects can have the key, and `RightAlone` is the value if only the right does. A `'skipped'` in
 * `Possible` is settled first: it becomes `'left'` if `Right` may be a value that the rule skips.
 *
 * @example ValueByRules<RuleOf<{}>, 'a', 1, 2 | undefined, never, 'both' | 'skipped'> //:: 1 | 2
 */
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
        : ValueByKeyRule<
            RulesUnder<Using, Key>,
            Left,
            Without<Right, Using['remove']>,
            Without<RightAlone, Using['remove']>,
            Possible
          >,
      Possible
    >;

/**
 * The merged value under a key, once `Using['at']` is that key's own rule. `'replace'` gives
 * `Right` and a function gives its return type, even for two plain objects. Other rules go on to
 * merge.
 */
type ValueByKeyRule<Using extends DeepRule, Left, Right, RightAlone, Possible> = Using extends {
  at: 'replace' | Callable;
}
  ? | OneSided<Using, Left, RightAlone, Possible>
    | ('both' extends Possible
        ? Using['at'] extends Callable
          ? Resolved<Using['at'], Left, Right>
          : Right
        : never)
  : MergeValues<Using, Left, Right, RightAlone, Possible>;

/**
 * Whether both sides' values, `Value`, are mutable arrays that a `byKey` rule can join, with
 * `remove` off. The joined array's type includes either side's unmerged items, so it also covers
 * the case that only one side has the key.
 */
type IsJoinedByKey<Using extends DeepRule, Value, Possible> = Using extends {
  at: readonly unknown[];
  remove: never;
}
  ? [Value, 'both'] extends [unknown[], Possible]
    ? true
    : false
  : false;

/**
 * Two values merged deeply, with no further lookup of a key's rule. `Possible` says which can be
 * there, and `RightAlone` is the value if only the right is. A primitive or a function on the right
 * wins at once, unless there is a resolver.
 *
 * @example MergeValues<RuleOf<{}>, { a: 1 } | null, { b: 2 }, never, 'both'> //:: { a?: 1; b: 2 }
 */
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

/**
 * The merge of two values where `Right` may be an object, or the rule has a resolver. It sorts each
 * side's members into plain objects and leaves, for `MergeMembers`; a `Left` that is `unknown` or
 * `any` may be either.
 *
 * `Given` says which operands can have the key: `'both'`, only the `'left'`, or only the `'right'`,
 * whose value is then `RightAlone`. `Possible` is the same, but just `'both'` for arrays that
 * `byKey` joins, as the joined type covers the other cases.
 *
 * @example MergeObjects<RuleOf<{}>, { a: 1 }, { b: 2 } | 0, never, 'both'> //:: { a: 1; b: 2 } | 0
 */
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
 * Stands in for a left value of type `unknown`: a union of all values, in which arrays, `Set`s and
 * `Map`s are members of their own, as the options treat them specially.
 */
type AnyLeaf = {} | null | undefined | unknown[] | Set<unknown> | Map<unknown, unknown>;

/**
 * The plain object `Branch` merged into a `Left` that is `any` or `unknown`. `any` stays `any`.
 * `unknown` may be an object with any value under each key, which stays where `Branch` has none.
 */
type IntoUnknown<Using extends DeepRule, Left, Branch> = Branch extends unknown
  ? 0 extends 1 & Left
    ? Left
    : | MergeBranches<Using, { [Key in keyof Branch]?: unknown }, Branch, 'both' | 'right'>
      | (Using['resolve'] extends 'none' ? never : MergeLeaves<Using, AnyLeaf, Branch>)
  : never;

/**
 * The value where only one side has the key: `Left` if `Possible` includes `'left'`, and
 * `RightAlone` if it includes `'right'`.
 */
type OneSided<Using extends DeepRule, Left, RightAlone, Possible> = Possible extends 'left'
  ? Left
  : Possible extends 'right'
    ? WithoutRemoved<Using, RightAlone>
    : never;

/**
 * A right-hand value that is stored without being merged. It is `Right` itself, except that under
 * the option `remove` its plain objects lose their `null` properties, at any depth.
 *
 * @example WithoutRemoved<RuleOf<{ remove: 'null' }>, { a: 1; b: null }> //:: { a: 1 }
 */
export type WithoutRemoved<Using extends DeepRule, Right> = [Using['remove']] extends [never]
  ? Right
  : DeferredDeepMerge<never, Right, OptionsOf<Using>, 'right'>;

/**
 * `Right` with each plain object among its members merged into `{}`, which drops the properties
 * that the rule skips or removes. Other members stay as they are.
 *
 * @example CopyBranches<RuleOf<{ remove: 'null' }>, { a: 1; b: null } | 0> //:: { a: 1 } | 0
 */
export type CopyBranches<Using extends DeepRule, Right> = Anything extends Right
  ? Right
  : RightMembers<Right, false> | MergeBranches<Using, {}, RightMembers<Right, true>, 'both'>;

/**
 * Step 2 of the header: merges two values whose members are sorted into plain objects (`…Branch`)
 * and others (`…Leaf`). With one plain object on each side, their outcomes (merged, or either
 * alone) become one object type with optional keys. With more, each pair gives a member of its own,
 * so that a discriminated union still narrows.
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
