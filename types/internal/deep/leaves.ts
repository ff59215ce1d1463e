import type { IsIdentical } from '../compiler/unions.js';
import type { Combine } from '../flat/combine.js';
import type { UnionRule } from '../flat/rule/rule.js';
import type { Present, Without } from '../flat/rule/presence.js';
import type { Callable } from '../keys/kinds.js';
import type { DeepRule, ForAnyLength, OptionsOf, WithAt } from './rule.js';
import type { DeferredDeepMerge } from './deferred.js';
import type { MergeValues, ValueUnder, WithoutRemoved } from './values.js';

/**
 * @file What a deep union gives for two values that are not both plain objects. The right one wins,
 * unless the options join two arrays, merge two `Map`s or `Set`s, or name a resolver.
 */

/**
 * The result for two values that are not both plain objects; `never` if either is `never`. It
 * distributes over `Left` only for an array, a `Set` or a `Map` on the right, as only those can
 * join.
 *
 * @example MergeLeaves<RuleOf<{ arrays: 'concat' }>, [1] | null, [2]> //:: [1, 2] | [2]
 */
export type MergeLeaves<Using extends DeepRule, Left, Right> = Right extends unknown
  ? Right extends readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
    ? MergeContainers<Using, Left, Right>
    : [Left] extends [never]
      ? never
      : Unmerged<Using, Left, Right>
  : never;

/**
 * Each member of `Left` merged with an array, a `Set` or a `Map` on the right. For two arrays, the
 * key's own rule in `at` comes before the option `arrays`.
 */
type MergeContainers<Using extends DeepRule, Left, Right> = Left extends unknown
  ? [Left, Right] extends [readonly unknown[], readonly unknown[]]
    ? MergeArrays<
        Using,
        Using['at'] extends 'concat' | 'prepend' | 'unique' | readonly unknown[]
          ? Using['at']
          : Using['arrays'],
        Left,
        Right
      >
    : Using['collections'] extends 'merge'
      ? MergeCollections<Using, Left, Right>
      : Unmerged<Using, Left, Right>
  : never;

/**
 * Two arrays joined as `Join` says: `'concat'`, `'prepend'`, `'unique'` or a `byKey` rule. For
 * `'replace'` they are left to `Unmerged`.
 */
type MergeArrays<Using extends DeepRule, Join, Left, Right> = Left extends readonly unknown[]
  ? Right extends readonly unknown[]
    ? Join extends 'concat'
      ? [...EachLength<Left>, ...Right]
      : Join extends 'prepend'
        ? [...EachLength<Right>, ...Left]
        : Join extends 'unique'
          ? (Left[number] | Right[number])[]
          : Join extends readonly ['byKey', infer Key extends PropertyKey, ...infer Rules]
            ? DeferredDeepMerge<
                Left[number],
                Right[number],
                OptionsOf<ItemRule<Using, Key, Rules[number]>>,
                'items'
              >[]
            : Unmerged<Using, Left, Right>
    : never
  : never;

/**
 * A tuple with optional elements as a union of one tuple for each length: `[1, 2?]` gives
 * `[1] | [1, 2]`. In a concatenation, each length puts what follows at other positions. `Start`
 * collects the elements already passed.
 */
type EachLength<List extends readonly unknown[], Start extends unknown[] = []> =
  List extends Required<List>
    ? [...Start, ...List]
    : List extends readonly [infer First, ...infer Rest]
      ? EachLength<Rest, [...Start, First]>
      : '0' extends keyof List
        ? List extends readonly [unknown?, ...infer Rest]
          ? Start | EachLength<Rest, [...Start, Present<List>[0]]>
          : never
        : [...Start, ...List];

/**
 * The rule for merging two array items that `byKey` matched on `Key`, with their own `Rules` as
 * `at`. `Key` is set to `'replace'`, as no resolver is called for it. Any number of items may
 * match, so `'concat'` and `'prepend'` are typed as `'unique'`, which gives an array and not a
 * tuple.
 */
type ItemRule<Using extends DeepRule, Key extends PropertyKey, Rules> = WithAt<
  Using,
  Key extends unknown
    ? [Rules] extends [never]
      ? Record<Key, 'replace'>
      : Combine<UnionRule, ForAnyLength<Rules>, Record<Key, 'replace'>>
    : never,
  Using['arrays'] extends 'concat' | 'prepend' ? 'unique' : Using['arrays']
>;

/**
 * The item type of two arrays joined by `byKey`, from their item types: an item of either side, or
 * both merged. A further item of the right may have the same key, and be merged in again.
 *
 * @example MergeItems<RuleOf<{}>, { id: 1; a: 1 }, { id: 1; b: 2 }> //:: { id: 1; a?: 1; b?: 2 }
 */
export type MergeItems<Using extends DeepRule, Left, Right> = [Left] extends [never]
  ? MergeAgain<Using, WithoutRemoved<Using, Right>, Right>
  : [Right] extends [never]
    ? Left
    : UnlessSettled<
        Using,
        Left,
        Right,
        MergeValues<Using, Left, Right, Right, 'both' | 'left' | 'right'>
      >;

/**
 * The item type of two arrays that `byKey` joins, given `Once`, the type after two matching items
 * are merged. A third item may match too, so it is merged again, unless both sides have one item
 * type and merging gave that type back.
 */
type UnlessSettled<Using extends DeepRule, Left, Right, Once> = [
  IsIdentical<Left, Right>,
  Once,
] extends [true, Left]
  ? Once
  : MergeAgain<Using, Once, Right>;

/**
 * The item type `Once` after a further `Right` item may have been merged into it. It stays `Once`
 * if that already covers the result.
 */
type MergeAgain<
  Using extends DeepRule,
  Once,
  Right,
  Twice = MergeValues<Using, Once, Right, never, 'both' | 'left'>,
> = [Twice] extends [Once] ? Once : Twice;

/**
 * Two `Map`s merged deeply, or two `Set`s united; any other pair is left to `Unmerged`. The test
 * for `Set`s rules out `Map`s, as a `Map<string, string>` is assignable to `ReadonlySet<string>`.
 */
type MergeCollections<Using extends DeepRule, Left, Right> = [Left, Right] extends [
  ReadonlyMap<infer LeftKey, infer LeftValue>,
  ReadonlyMap<infer RightKey, infer RightValue>,
]
  ? Map<LeftKey | RightKey, MapValue<Using, LeftValue, Without<RightValue, Using['rightSkip']>>>
  : [Left, Right, Extract<Left | Right, ReadonlyMap<unknown, unknown>>] extends [
        ReadonlySet<infer LeftItem>,
        ReadonlySet<infer RightItem>,
        never,
      ]
    ? Set<LeftItem | RightItem>
    : Unmerged<Using, Left, Right>;

/** The value type of two merged `Map`s, where any key may be in either or in both. */
type MapValue<Using extends DeepRule, Left, Right> = ValueUnder<
  Using,
  string | symbol,
  Left,
  Right,
  Right,
  'both' | 'left' | 'right'
>;

/** The result for two values that no rule merges: the resolver's if there is one, else `Right`. */
type Unmerged<Using extends DeepRule, Left, Right> = Using['resolve'] extends Callable
  ? Resolved<Using['resolve'], Left, Right>
  : WithoutRemoved<Using, Right>;

/**
 * What the resolver function `Resolve` returns for two values. It is `unknown` if they are not
 * assignable to its parameters, as its return type then promises nothing.
 *
 * @example Resolved<(left: number, right: number) => number, 1, 'a'> //:: unknown
 */
export type Resolved<Resolve, Left, Right> = [Right] extends [never]
  ? never
  : Resolve extends (left: Left, right: Right, path: never) => infer Value
    ? Value
    : unknown;
