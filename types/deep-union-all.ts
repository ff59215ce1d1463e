import type { CaseKey } from './internal/compiler/deferral.js';
import type { DeepUnionOptions } from './deep-union-options.js';
import type { DeepUnion } from './deep-union.js';
import type { Unmeasurable } from './internal/compiler/constraints.js';
import type { ForAnyLength } from './internal/deep/rule.js';
import type { AsTuple, ListCases, Repeated } from './internal/flat/lists/lists.js';
import type { IsAny } from './internal/keys/operands.js';

/**
 * `DeepUnion` over a tuple or an array.
 *
 * @see {@link DeepUnion} for two types.
 * @example
 * type Config = DeepUnionAll<[{ db: { host: string } }, { db: { port: number } }, { log: true }]>;
 * //:: { db: { host: string; port: number }; log: true }
 */
export type DeepUnionAll<List, Options extends DeepUnionOptions = {}> =
  Repeated<List> extends unknown
    ? List extends unknown
      ? IsAny<List> extends true
        ? List
        : DeepAllCases<Unmeasurable<List>, List, Options>[CaseKey<List>]
      : never
    : never;

/**
 * The cases of `DeepUnionAll`: some object while `List` is generic, and else the fold. A list of
 * unknown length joins tuples into arrays. `_` takes an `Unmeasurable`, so that two results are
 * compared structurally and not by their type arguments.
 */
interface DeepAllCases<
  out _,
  in out List,
  in out Options extends DeepUnionOptions,
> extends ListCases<[List, Options]> {
  [concrete: number]: FoldDeep<
    AsTuple<List, true>,
    Repeated<List> | 0 extends 0 ? Options : ForAnyLength<Options>
  >;
}

/** `DeepUnion` over a tuple, from left to right. A single element is merged with `{}`. */
type FoldDeep<List, Options extends DeepUnionOptions> = '1' extends keyof List
  ? DeepRest<List, Options, DeepUnion<List['0' & keyof List], List['1'], Options>, [0, 0]>
  : '0' extends keyof List
    ? DeepUnion<List['0'], {}, Options>
    : {};

/**
 * Merges the remaining elements of `List` into `Result`. The length of `Done` is the next index.
 */
type DeepRest<
  List,
  Options extends DeepUnionOptions,
  Result,
  Done extends 0[],
> = `${Done['length']}` extends keyof List
  ? DeepRest<List, Options, DeepUnion<Result, List[`${Done['length']}`], Options>, [...Done, 0]>
  : Result;
