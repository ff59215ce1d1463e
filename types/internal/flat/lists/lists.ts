import type { Lookup } from '../../compiler/unchecked.js';
import type { Invariant, WhileGeneric } from '../../compiler/deferral.js';
import type { NoOperand } from '../../keys/operands.js';
import type { Pooled } from './pool.js';

/** The element type of a list's part of unknown length; `never` for a fixed tuple. */
export type Repeated<List> =
  number extends Length<List> ? (List extends Iterable<infer Element> ? Element : never) : never;

/** `unknown` for an iterable that has none. */
type Length<List> = Lookup<[List, 'length']>;

/**
 * A list as a tuple that a fold can count through. A part of unknown length becomes one operand
 * that may be absent, or two if its elements can meet and make new values.
 */
export type AsTuple<List, CanMeet = false> =
  number extends Length<List> ? FixedList<List, CanMeet> : List;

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

/** A type parameter stands for itself, so that a union of `T`s is a `Partial<T>`. */
type PoolOf<Element> = WhileGeneric<Element, Element, Pooled<Element>>;

type StandIns<Pool, CanMeet> = CanMeet extends true ? [Pool, Pool] : [Pool];

/** The result of a list that is a type parameter is some object, and no other value is that result. */
export interface ListCases<in out Given> {
  given: Invariant<Given>;
  get generic(): object;
  set generic(value: never);
}
