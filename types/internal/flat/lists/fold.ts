import type { CaseKey } from '../../compiler/deferral.js';
import type { DisjointUnion } from '../../../disjoint-union.js';
import type { UnionDefined } from '../../../union-defined.js';
import type { UnionNonNullish } from '../../../union-non-nullish.js';
import type { UnionWith } from '../../../union-with.js';
import type { Union } from '../../../union.js';
import type { Unmeasurable } from '../../compiler/constraints.js';
import type { IsAny } from '../../keys/operands.js';
import type { AsTuple, ListCases } from './lists.js';

/** Steps go through the public types, so that a generic result is `Union<A, B>` by name. */
interface Steps<Left, Right, Resolved> {
  union: Union<Left, Right>;
  defined: UnionDefined<Left, Right>;
  nonNullish: UnionNonNullish<Left, Right>;
  disjoint: DisjointUnion<Left, Right>;
  with: UnionWith<Left, Right, Resolved>;
}

type Step = keyof Steps<{}, {}, never>;

/** A flat union folded over a list, left to right. `Resolved` is for `UnionWith`. */
export type Fold<Name extends Step, List, Resolved = never> = List extends unknown
  ? IsAny<List> extends true
    ? List
    : FoldCases<Unmeasurable<List>, Name, List, Resolved>[CaseKey<List>]
  : never;

interface FoldCases<
  out _,
  in out Name extends Step,
  in out List,
  in out Resolved,
> extends ListCases<[Name, List, Resolved]> {
  [concrete: number]: FoldTuple<Name, AsTuple<List, Name extends 'with' ? true : false>, Resolved>;
}

type FoldTuple<Name extends Step, List, Resolved> = '1' extends keyof List
  ? FoldRest<Name, List, Resolved, Steps<List['0' & keyof List], List['1'], Resolved>[Name], [0, 0]>
  : '0' extends keyof List
    ? Steps<List['0'], {}, Resolved>[Name]
    : {};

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
