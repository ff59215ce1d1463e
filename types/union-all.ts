import type { Unchecked } from './internal/compiler/unchecked.js';
import type { Fold } from './internal/flat/lists/fold.js';
import type { Repeated } from './internal/flat/lists/lists.js';
import type { Union } from './union.js';

/**
 * `Union` over a tuple or an array. An array may be empty, so its keys are optional.
 *
 * @see {@link Union} for two types.
 * @example
 * type Layers = UnionAll<[{ port: number }, ...{ port: string; host: string }[]]>;
 * //:: { port: number | string; host?: string }
 */
export type UnionAll<List> =
  Repeated<List> extends unknown ? (List extends unknown ? ByLength<[List]> : never) : never;

/** `PairOrFold` of the list in `Given`, without having to prove that it is an array. */
type ByLength<Given extends [list: Unchecked]> = PairOrFold<Given[0]>;

/**
 * The union of a list of operands: directly for exactly two, and else by `Fold`. Most calls have
 * two, and the fold would add a fifth to their cost.
 */
type PairOrFold<List extends readonly unknown[]> = List['length'] extends 2
  ? Union<List[0], List[1]>
  : Fold<'union', List>;
