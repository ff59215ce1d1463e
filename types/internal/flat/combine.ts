import type { CaseKey, Invariant } from '../compiler/deferral.js';
import type { AssignableFrom, AssignableTo } from './generic/assignable.js';
import type { OnConstraints } from './generic/readable.js';
import type { ConcreteResult } from './concrete/paths.js';
import type { AnyRule } from './rule/rule.js';

/** @file The result type of a flat operation, for concrete and for generic operands. */

/**
 * The result of the operation `Using`, such as a union or a pick, on two operands. For concrete
 * operands it is the exact object type. While one is generic it stays deferred: its properties are
 * read from the operands' constraints, and it is assignable to types such as `Omit<T, 'at'>`.
 *
 * @example Combine<UnionRule, { a: 1 }, { a: 2 } | undefined> //:: { a: 1 | 2 }
 */
export type Combine<Using extends AnyRule, Left, Right> = CombineCases<
  Using,
  Left,
  Right,
  ResultCases<Using, Left, Right>[CaseKey<Left | Right>]
>[CaseKey<Left | Right>];

/**
 * The two forms of the result of the operation `Using`. The index signature has `Result`, for
 * concrete operands. `generic` stands in while an operand is generic: the result is then assignable
 * to the getter's type, and the setter's type is assignable to it. `given` makes a comparison of
 * two results with different type arguments stop early.
 */
interface CombineCases<in out Using extends AnyRule, in out Left, in out Right, out Result> {
  given: Invariant<[Using, Left, Right]>;
  get generic(): OnConstraints<Using, Left, Right> & AssignableTo<Using, Left, Right>;
  set generic(value: AssignableFrom<Using, Left, Right>);
  [concrete: number]: Result;
}

/**
 * Holds the result for concrete operands in its index signature, and `never` for generic ones. If
 * that result were passed on directly as a type argument, inference in generic code would spend
 * time in every branch of its unresolved conditional types.
 */
interface ResultCases<in out Using extends AnyRule, in out Left, in out Right> {
  generic: never;
  [concrete: number]: ConcreteResult<Using, Left, Right>;
}
