import type { IsIdentical } from '../compiler/unions.js';
import type { Combine } from '../flat/combine.js';
import type { UnionRule } from '../flat/rule/rule.js';
import type { Present, Without } from '../flat/rule/presence.js';
import type { Callable } from '../keys/kinds.js';
import type { DeepRule, ForAnyLength, OptionsOf, WithAt } from './rule.js';
import type { DeferredDeepMerge } from './deferred.js';
import type { MergeValues, ValueUnder, WithoutRemoved } from './values.js';

/**
 * Values that are not two branches. Only a container on the right asks what each left member is.
 */
export type MergeLeaves<Using extends DeepRule, Left, Right> = Right extends unknown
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

/** A tuple as one without optional elements for each length, as those shift whatever follows. */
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
 * The key that matched two items is not resolved, and any number of items may join their arrays.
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

/** An item is either side's, or both merged. A second item of the right may match it again. */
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

/** If two items of one type merge into that type, so do three, and no second round is needed. */
type UnlessSettled<Using extends DeepRule, Left, Right, Once> = [
  IsIdentical<Left, Right>,
  Once,
] extends [true, Left]
  ? Once
  : MergeAgain<Using, Once, Right>;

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
  : // A `Map<string, string>` fits `ReadonlySet<string>`.
    [Left, Right, Extract<Left | Right, ReadonlyMap<unknown, unknown>>] extends [
        ReadonlySet<infer LeftItem>,
        ReadonlySet<infer RightItem>,
        never,
      ]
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
export type Resolved<Resolve, Left, Right> = [Right] extends [never]
  ? never
  : Resolve extends (left: Left, right: Right, path: never) => infer Value
    ? Value
    : unknown;
