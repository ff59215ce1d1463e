import type { Checked } from '../compiler/checked.js';
import type { Refusal } from './refusals.js';
import type { AcceptedByAll } from '../compiler/unions.js';
import type { SideOf } from '../flat/rule/presence.js';
import type { Name } from '../keys/keys.js';
import type { Argument } from './argument.js';

/**
 * @file The check of `disjointUnion`: a key that is required in two operands is a compile error.
 */

/**
 * The constraint of the arguments `List` of `disjointUnion`: any operands, unless a key is required
 * in two of them. Then the later one must have an error sentence under that key, and is rejected.
 * `Fault` is the repeated keys.
 *
 * @example DisjointOperands<[{ a: 1 }, { a: 2 }]>[1] //:: { a: Refusal<'a', 'repeated'> }
 */
export type DisjointOperands<List, Fault = Repeats<List>[number]> = Checked<
  Fault,
  readonly Argument[],
  [Fault] extends [never] ? never : DisjointDemands<List, Repeats<List>>
>;

/**
 * A tuple with, for each operand, its required keys that an earlier operand requires too. `Seen` is
 * the required keys so far, and `Found` the result so far.
 */
type Repeats<List, Seen = never, Found extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? Repeats<Rest, Seen | RequiredNames<First>, [...Found, Seen & RequiredNames<First>]>
  : Found;

/** The keys that are required in every member of an operand; none if it may be falsy. */
type RequiredNames<Operand> = AcceptedByAll<RequiredReceiver<Operand>>;

/** Each member's required keys as a parameter type, so that `AcceptedByAll` can intersect them. */
type RequiredReceiver<Member> = Member extends object
  ? (name: SideOf<Member>['required']) => void
  : (name: never) => void;

/** The tuple that operands with repeated keys are checked against. `Found` is their `Repeats`. */
type DisjointDemands<List, Found extends unknown[]> = [
  ...{ [Index in keyof Found]: DisjointDemand<List[Index & keyof List], Found[Index]> },
  ...Argument[],
];

/**
 * What the operand `Given` is checked against: an error sentence under each key in `Repeat`. With
 * no such key, it only has to be an operand.
 */
type DisjointDemand<Given, Repeat> = [Repeat] extends [never]
  ? Given extends Argument
    ? Given
    : Argument
  : {
      [Key in keyof Given]: Name<Key> extends Repeat
        ? Refusal<Key, 'repeated', Given[Key]>
        : unknown;
    };
