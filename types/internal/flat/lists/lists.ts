import type { Lookup } from '../../compiler/unchecked.js';
import type { Invariant, WhileGeneric } from '../../compiler/deferral.js';
import type { NoOperand } from '../../keys/operands.js';
import type { Pooled } from './pool.js';

/**
 * @file Turns a list of operands, which may be of unknown length, into a tuple that can be merged
 * one element at a time.
 */

/**
 * The element type of an array, another iterable or a tuple with a rest element; `never` for a
 * tuple of fixed length.
 *
 * @example Repeated<string[]> //:: string
 */
export type Repeated<List> =
  number extends Length<List> ? (List extends Iterable<infer Element> ? Element : never) : never;

/** The type of a list's `length`; `unknown` for an iterable that has none. */
type Length<List> = Lookup<[List, 'length']>;

/**
 * A list of operands as a tuple of fixed length. A part of unknown length becomes one operand that
 * has all its elements' keys, or is `false` for no elements. It becomes two if `CanMeet`, which
 * says that elements sharing a key make a new value, as with a resolver.
 *
 * @example AsTuple<[{ a: 1 }, ...{ b: 2 }[]]> //:: [{ a: 1 }, { b: 2 } | false]
 */
export type AsTuple<List, CanMeet = false> =
  number extends Length<List> ? FixedList<List, CanMeet> : List;

/**
 * `AsTuple` for a list of unknown length. It moves the fixed elements at both ends into `Before`
 * and `After`, and replaces the array that remains.
 */
type FixedList<
  List,
  CanMeet,
  Before extends unknown[] = [],
  After extends unknown[] = [],
> = List extends readonly [infer First, ...infer Rest]
  ? FixedList<Rest, CanMeet, [...Before, First], After>
  : List extends readonly [...infer Rest, infer Last]
    ? FixedList<Rest, CanMeet, Before, [Last, ...After]>
    : [...Before, ...StandIns<PoolOf<Repeated<List>> | NoOperand, CanMeet>, ...After];

/**
 * `Pooled<Element>`, but a type parameter stays itself, so that merging a `T[]` gives a
 * `Partial<T>`.
 */
type PoolOf<Element> = WhileGeneric<Element, Element, Pooled<Element>>;

/** The one or two operands that replace a list's part of unknown length. */
type StandIns<Pool, CanMeet> = CanMeet extends true ? [Pool, Pool] : [Pool];

/**
 * The generic case of a merge over a list that is itself a type parameter: the result is assignable
 * to `object`, and no other type is assignable to it. `Given` is the merge's type arguments.
 *
 * @example ListCases<[]>['generic'] //:: object
 */
export interface ListCases<in out Given> {
  given: Invariant<Given>;
  get generic(): object;
  set generic(value: never);
}
