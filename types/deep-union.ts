import type { DeepOptions } from './deep-options.js';
import type { Unchecked } from './internal/casts.js';
import type { Combine } from './internal/combine.js';
import type { DeepRule, RuleOf } from './internal/deep-rule.js';
import type { Fold, Repeated } from './internal/fold.js';
import type { Operand } from './operand.js';

/**
 * A union that goes down wherever both sides hold plain objects. `Options` are
 * those of `createDeepUnion`.
 *
 * @example
 * type Config = DeepUnion<{ db?: { host: string } }, { db: { port: number } }>;
 * //:: { db: { host?: string; port: number } }
 */
export type DeepUnion<
  Left extends Operand,
  Right extends Operand,
  Options extends DeepOptions = {},
> = Left | Right | keyof Options extends unknown ? ByEach<RuleOf<Options>, Left, Right> : never;

type ByEach<Using, Left, Right> = Using extends DeepRule ? Combine<Using, Left, Right> : never;

/**
 * `DeepUnion` folded over a list.
 *
 * @example
 * type Config = DeepUnionAll<[{ db: { host: string } }, { db: { port: number } }, { log: true }]>;
 * //:: { db: { host: string; port: number }; log: true }
 */
export type DeepUnionAll<List extends Iterable<Operand>, Options extends DeepOptions = {}> =
  Repeated<List> | 0 extends unknown
  ? List extends unknown
    ? ByLength<[List], Options>
    : never
  : never;

type ByLength<Given extends Unchecked, Options extends DeepOptions> = PairOrFold<Given[0], Options>;

/** Two operands skip the fold, as in `UnionAll`. */
type PairOrFold<List extends Unchecked, Options extends DeepOptions> = List['length'] extends 2
  ? DeepUnion<List[0], List[1], Options>
  : Fold<'deep', List, Repeated<List> | 0 extends 0 ? Options : ForAnyLength<Options>>;

/** Tuples that are joined an unknown number of times are typed as arrays. */
type ForAnyLength<Options> = {
  [Key in keyof Options]: Key extends 'arrays' ? Unsized<Options[Key]> : Options[Key];
};

type Unsized<Arrays> = Arrays extends 'concat' ? 'unique' : Arrays;
