import type { DeepUnion } from '../deep-union.js';
import type { DisjointUnion } from '../disjoint-union.js';
import type { UnionDefined } from '../union-defined.js';
import type { UnionNonNullish } from '../union-non-nullish.js';
import type { UnionWith } from '../union-with.js';
import type { Union } from '../union.js';
import type { Update } from '../update.js';
import type { Unchecked } from './casts.js';
import type { IsAny } from './operands.js';
import type { Pooled } from './pool.js';

/** Steps go through the public types, so that a generic result is `Union<A, B>` by name. */
interface Steps<Given extends Unchecked> {
  union: Union<Given[0], Given[1]>;
  update: Update<Given[0], Given[1]>;
  defined: UnionDefined<Given[0], Given[1]>;
  nonNullish: UnionNonNullish<Given[0], Given[1]>;
  disjoint: DisjointUnion<Given[0], Given[1]>;
  with: UnionWith<Given[0], Given[1], Given[2]>;
  deep: DeepUnion<Given[0], Given[1], Given[2]>;
}

type Operation = keyof Steps<[]>;

/** The element type of a list's part of unknown length; `never` for a fixed tuple. */
export type Repeated<List> =
  number extends Length<List> ? (List extends Iterable<infer Element> ? Element : never) : never;

/** `unknown` for an iterable that has none. */
type Length<List> = LengthOf<[List]>;
type LengthOf<Given extends Unchecked> = Given[0]['length'];

/**
 * An operation folded over a list, left to right. `Extra` is the operation's
 * third type argument. Operands are read by index, because `infer` walks every
 * type that they were built from.
 */
export type Fold<Name extends Operation, List, Extra = never> = List extends unknown
  ? IsAny<List> extends true
    ? List
    : Start<Name, number extends Length<List> ? Fixed<List, Name> : List, Extra>
  : never;

type At<List, Index> = List[Index & keyof List];

type Start<Name extends Operation, List, Extra> = '1' extends keyof List
  ? Next<Name, List, Extra, Steps<[At<List, '0'>, At<List, '1'>, Extra]>[Name], [0, 0]>
  : '0' extends keyof List
    ? Steps<[List['0'], {}, Extra]>[Name]
    : {};

type Next<
  Name extends Operation,
  List,
  Extra,
  Result,
  Done extends 0[],
> = `${Done['length']}` extends keyof List
  ? Next<Name, List, Extra, Steps<[Result, List[`${Done['length']}`], Extra]>[Name], [...Done, 0]>
  : Result;

/**
 * A list of unknown length as a tuple. The repeated part becomes one operand
 * that may be absent, or two where its elements can meet and make new values.
 */
type Fixed<
  List,
  Name,
  Before extends Unchecked = [],
  After extends Unchecked = [],
> = List extends readonly [infer First, ...infer Rest]
  ? Fixed<Rest, Name, [...Before, First], After>
  : List extends readonly [...infer Rest, infer Last]
    ? Fixed<Rest, Name, Before, [Last, ...After]>
    : [...Before, ...Standing<Pooled<Repeated<List>> | undefined, Name>, ...After];

type Standing<Pool, Name> = Name extends 'with' | 'deep' ? [Pool, Pool] : [Pool];
