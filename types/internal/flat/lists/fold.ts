import type { CaseKey } from '../../compiler/deferral.js';
import type { DisjointUnion } from '../../../disjoint-union.js';
import type { UnionDefined } from '../../../union-defined.js';
import type { UnionNonNullish } from '../../../union-non-nullish.js';
import type { UnionWith } from '../../../union-with.js';
import type { Union } from '../../../union.js';
import type { Unmeasurable } from '../../compiler/constraints.js';
import type { IsAny } from '../../keys/operands.js';
import type { AsTuple, ListCases } from './lists.js';

/** @file The result of a flat union of any number of operands, merged from left to right. */

/**
 * The merge of two operands, for each kind of union. These are the public types, so that a generic
 * result shows as `Union<A, B>`.
 */
interface Steps<Left, Right, Resolved> {
  union: Union<Left, Right>;
  defined: UnionDefined<Left, Right>;
  nonNullish: UnionNonNullish<Left, Right>;
  disjoint: DisjointUnion<Left, Right>;
  with: UnionWith<Left, Right, Resolved>;
}

type Step = keyof Steps<{}, {}, never>;

/**
 * Merges the operands in the tuple or array `List` from left to right. `Name` is the kind of merge,
 * such as `'union'` or `'defined'`, and `Resolved` is the resolver's return type for `'with'`.
 *
 * @example Fold<'union', [{ a: 1 }, { b: 2 }, { a: 3 }]> //:: { a: 3; b: 2 }
 */
export type Fold<Name extends Step, List, Resolved = never> = List extends unknown
  ? IsAny<List> extends true
    ? List
    : FoldCases<Unmeasurable<List>, Name, List, Resolved>[CaseKey<List>]
  : never;

/**
 * The merge of the operands in `List`: the index signature has the result for a concrete list, and
 * the inherited members stand in while `List` is a type parameter. The unused `_` takes a type that
 * makes the compiler compare two such merges by structure, not just by their type arguments.
 */
interface FoldCases<
  out _,
  in out Name extends Step,
  in out List,
  in out Resolved,
> extends ListCases<[Name, List, Resolved]> {
  [concrete: number]: FoldTuple<Name, AsTuple<List, Name extends 'with' ? true : false>, Resolved>;
}

/**
 * Merges a tuple of fixed length from left to right, by the kind of union `Name`. A single operand
 * is merged with `{}`, and none gives `{}`. `Resolved` is a resolver's return type.
 */
type FoldTuple<Name extends Step, List, Resolved> = '1' extends keyof List
  ? FoldRest<Name, List, Resolved, Steps<List['0' & keyof List], List['1'], Resolved>[Name], [0, 0]>
  : '0' extends keyof List
    ? Steps<List['0'], {}, Resolved>[Name]
    : {};

/**
 * Merges the remaining operands of `List` into `Result`, by the kind of union `Name`. `Done` is a
 * counter: its length is the index of the next operand.
 */
type FoldRest<
  Name extends Step,
  List,
  Resolved,
  Result,
  Done extends 0[],
> = `${Done['length']}` extends keyof List
  ? FoldRest<
      Name,
      List,
      Resolved,
      Steps<Result, List[`${Done['length']}`], Resolved>[Name],
      [...Done, 0]
    >
  : Result;
