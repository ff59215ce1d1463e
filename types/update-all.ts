import type { CaseKey } from './internal/compiler/deferral.js';
import type { Unmeasurable } from './internal/compiler/constraints.js';
import type { AsTuple, ListCases, Repeated } from './internal/flat/lists/lists.js';
import type { IsAny } from './internal/keys/operands.js';
import type { Update } from './update.js';

/**
 * `Update` over a tuple of the target and its sources.
 *
 * @see {@link Update} for one source.
 * @example
 * type Saved = UpdateAll<[{ a: 1 }, { b: 2 }, [['c', 3]]]>;
 * //:: { a: 1; b: 2; c: 3 }
 */
export type UpdateAll<List> =
  Repeated<List> extends unknown
    ? List extends unknown
      ? IsAny<List> extends true
        ? List
        : UpdateAllCases<Unmeasurable<List>, List>[CaseKey<List>]
      : never
    : never;

/**
 * The cases of `UpdateAll`: some object while `List` is generic, and else the fold. `_` takes an
 * `Unmeasurable`, so that two results are compared structurally and not by their type arguments.
 */
interface UpdateAllCases<out _, in out List> extends ListCases<[List]> {
  [concrete: number]: FoldUpdates<AsTuple<List>>;
}

/** The first element of a tuple, updated with each of the others from left to right. */
type FoldUpdates<List> = UpdateRest<
  List,
  Update<List['0' & keyof List], '1' extends keyof List ? List['1'] : {}>,
  [0, 0]
>;

/**
 * Updates `Result` with the remaining elements of `List`. The length of `Done` is the next index.
 */
type UpdateRest<List, Result, Done extends 0[]> = `${Done['length']}` extends keyof List
  ? UpdateRest<List, Update<Result, List[`${Done['length']}`]>, [...Done, 0]>
  : Result;
