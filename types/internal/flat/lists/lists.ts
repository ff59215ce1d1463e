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
 * has all its elements' keys, or is `false` for no elements. With `CanMeet` that operand is there
 * twice, so that a resolver's result for a key that two elements share is included.
 *
 * @example AsTuple<[{ a: 1 }, ...{ b: 2 }[]]> //:: [{ a: 1 }, { b: 2 } | false]
 */
export type AsTuple<List, CanMeet = false> =
  number extends Length<List> ? FixedList<List, CanMeet> : List;

/**
 * A list of unknown length as a tuple of fixed length. The fixed elements at both ends are
 * collected in `Before` and `After`. The array between them becomes one operand with all its
 * elements' keys, or two such operands if `CanMeet`.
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
 * One object with the keys of all members of the union `Element`. A type parameter stays itself, so
 * that merging a `T[]` gives a `Partial<T>`.
 */
type PoolOf<Element> = WhileGeneric<Element, Element, Pooled<Element>>;

/**
 * The operands that replace a list's part of unknown length: `Pool`, which has all its elements'
 * keys. It is there twice if `CanMeet`, when two elements that share a key make a new value.
 */
type StandIns<Pool, CanMeet> = CanMeet extends true ? [Pool, Pool] : [Pool];

/**
 * What is known of a merge over a list that is itself a type parameter: the result is assignable to
 * `object` (the getter), and no other type is assignable to it (the setter). `Given` is the merge's
 * type arguments, which must be the same for two such results to match.
 *
 * @example ListCases<[]>['generic'] //:: object
 */
export interface ListCases<in out Given> {
  given: Invariant<Given>;
  get generic(): object;
  set generic(value: never);
}
