import type { CaseKey } from '../compiler/deferral.js';
import type { Region } from '../flat/rule/presence.js';
import type { Scalar } from '../keys/kinds.js';
import type { MergeItems } from './leaves.js';
import type { OverrideObject } from './overrides.js';
import type { DeepRule, RuleOf, Winning } from './rule.js';
import type { CopyBranches, MergeObjects, ValueByRules } from './values.js';

/**
 * @file The three aliases at which a value of a deep union is deferred for a type parameter.
 *
 * Declaration emit writes a deferred conditional type by its alias if that is exported. Otherwise
 * it spells out both branches, and these types recurse. So each alias is public, and its own test
 * is the one that is deferred. It takes options, as a user's declarations cannot name a `DeepRule`.
 */

/**
 * A value of a deep union: the default `Left`, under a required key, merged with its override
 * `Right`. The compiler writes this name into declarations while `Right` is generic.
 *
 * @see {@link DeepUnion} for the type to write yourself.
 * @example
 * type Port = DeferredDeepDefault<80, 'auto' | undefined, {}>;
 * //:: 80 | 'auto'
 */
export type DeferredDeepDefault<Left, Right, Options> = Right | Scalar extends Scalar | undefined
  ? undefined extends Right
    ? Left | (Right & {})
    : Right
  : DeferredDeepMerge<Left, Right, Options, 'default'>;

/**
 * The value of a deep union under `Key`. The compiler writes this name into declarations while
 * `Right` is generic. `Sides` says which operands can have the key: `'both'`, only the `'left'`, or
 * only the `'right'`, whose value is then `RightAlone`. `'skipped'` means `'left'` if `Right` turns
 * out to be a value that the options skip.
 *
 * @see {@link DeepUnion} for the type to write yourself.
 * @example
 * type Port = DeferredDeepValue<80, 'auto', {}, 'both' | 'left', never, 'port'>;
 * //:: 80 | 'auto'
 */
export type DeferredDeepValue<Left, Right, Options, Sides, RightAlone, Key> = [Right] extends [
  Winning<RuleOf<Options>>,
]
  ? { both: Right; left: Left; right: RightAlone }[Sides & ('both' | 'left' | 'right')]
  : ValueByRules<RuleOf<Options>, Key, Left, Right, RightAlone, Sides>;

/**
 * Two values of a deep union, merged. The compiler writes this name into declarations while a type
 * parameter decides whether they merge. `Sides` is as in `DeferredDeepValue`, or `'default'` for a
 * `DeferredDeepDefault`, or `'items'` for the items that `byKey` joins.
 *
 * @see {@link DeepUnion} for the type to write yourself.
 * @example
 * type Db = DeferredDeepMerge<{ host: string }, { port: number }, {}, 'both'>;
 * //:: { host: string; port: number }
 */
export type DeferredDeepMerge<Left, Right, Options, Sides, RightAlone = never> =
  Merged<Left, Right, WithoutResolver<Options>, Sides, RightAlone> extends unknown
    ? Merged<Left, Right, Options, Sides, RightAlone>
    : never;

/**
 * The merged value that `DeferredDeepMerge` gives, read from an interface. It is deferred while
 * `Options` is generic, as when the compiler measures the variance of that alias. The compiler then
 * reads the interface's `in out` annotations, and does not explore the recursive merge.
 */
type Merged<Left, Right, Options, Sides, RightAlone> = MergedCases<
  Left,
  Right,
  Options,
  Sides,
  RightAlone
>[CaseKey<Options>];

/** The cases of `Merged`: `unknown` while `Options` is generic, and else the merged value. */
interface MergedCases<in out Left, in out Right, in out Options, in out Sides, in out RightAlone> {
  generic: unknown;
  [concrete: number]: MergeBySides<RuleOf<Options>, Left, Right, Sides, RightAlone>;
}

/**
 * `Options` without `resolve`, for the test that defers `DeferredDeepMerge`. A resolver that
 * returns a type parameter is no reason to defer the merge.
 */
type WithoutResolver<Options> = 'resolve' extends keyof Options
  ? Omit<Options, 'resolve'>
  : Options;

/**
 * Picks the merge that `Sides` asks for: a default with its override, two values, the items of two
 * `byKey` arrays, or else a copy of a value that is only on the right.
 */
// prettier-ignore
type MergeBySides<Using extends DeepRule, Left, Right, Sides, RightAlone> =
    'default' extends Sides ? OverrideObject<Using, Left, Right>
  : 'both'    extends Sides ? MergeObjects<Using, Left, Right, RightAlone, Sides & Region>
  : 'items'   extends Sides ? MergeItems<Using, Left, Right>
  :                           CopyBranches<Using, Right>;
