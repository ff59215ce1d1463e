/*
 * The three places at which the value of a deep union is deferred for a type parameter.
 *
 * Declaration emit writes a deferred conditional type by its alias if that is exported. Else it
 * spells out every branch, and these recurse. So each place is a public alias whose own test is the
 * one that is deferred, and which takes options in place of a `DeepRule`.
 */
import type { CaseKey } from '../compiler/deferral.js';
import type { Region } from '../flat/rule/presence.js';
import type { Scalar } from '../keys/kinds.js';
import type { MergeItems } from './leaves.js';
import type { OverrideObject } from './overrides.js';
import type { DeepRule, RuleOf, Winning } from './rule.js';
import type { CopyBranches, MergeObjects, ValueByRules } from './values.js';

/**
 * A value of a deep union under a key that the left requires, while `Right` is generic. The compiler
 * writes it into declarations.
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
 * A value of a deep union under any `Key`, while `Right` is generic. The compiler writes it into
 * declarations. `Sides` says which operands can have the key: `'both'`, `'left'` or `'right'`, and
 * `'skipped'` for the left alone if `Right` is skipped. `RightAlone` is the value for `'right'`.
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
 * Two values of a deep union, while it depends on a type parameter whether they merge. The compiler
 * writes it into declarations. `Sides` is as in `DeferredDeepValue`, or `'default'` for a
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

/** Deferred for generic options, so that measuring a variance stops at `in out`. */
type Merged<Left, Right, Options, Sides, RightAlone> = MergedCases<
  Left,
  Right,
  Options,
  Sides,
  RightAlone
>[CaseKey<Options>];

interface MergedCases<in out Left, in out Right, in out Options, in out Sides, in out RightAlone> {
  generic: unknown;
  [concrete: number]: MergeBySides<RuleOf<Options>, Left, Right, Sides, RightAlone>;
}

/** A resolver that returns a type parameter defers nothing, so the test leaves it out. */
type WithoutResolver<Options> = 'resolve' extends keyof Options
  ? Omit<Options, 'resolve'>
  : Options;

// prettier-ignore
type MergeBySides<Using extends DeepRule, Left, Right, Sides, RightAlone> =
    'default' extends Sides ? OverrideObject<Using, Left, Right>
  : 'both'    extends Sides ? MergeObjects<Using, Left, Right, RightAlone, Sides & Region>
  : 'items'   extends Sides ? MergeItems<Using, Left, Right>
  :                           CopyBranches<Using, Right>;
