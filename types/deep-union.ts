import type { DeepUnionOptions } from './deep-union-options.js';
import type { DeepCombine } from './internal/deep/combine.js';
import type { DeepRule, RuleOf } from './internal/deep/rule.js';

/**
 * Like type-fest's `MergeDeep`: a `Union` that also merges nested plain objects. `Options` are
 * those of `createDeepUnion`.
 *
 * @see {@link deepUnion} for the function, {@link DeepUnionAll} for a list.
 * @example
 * type Config = DeepUnion<{ db?: { host: string } }, { db: { port: number } }>;
 * //:: { db: { host?: string; port: number } }
 */
export type DeepUnion<Left, Right, Options extends DeepUnionOptions = {}> =
  Left | Right | keyof Options | DeepUnionByRule<RuleOf<Options>, Left, Right> extends unknown
  ? DeepUnionByRule<RuleOf<Options>, Left, Right>
  : never;

/**
 * The deep union by each rule in the union `Using`. `DeepUnion` has this result in its own test
 * too, so that it is deferred, and keeps its name, whenever this is deferred.
 */
type DeepUnionByRule<Using, Left, Right> = Using extends DeepRule
  ? DeepCombine<Using, Left, Right>
  : never;
