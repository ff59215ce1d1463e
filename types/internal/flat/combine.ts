import type { CaseKey, Invariant } from '../compiler/deferral.js';
import type { AssignableFrom, AssignableTo } from './generic/assignable.js';
import type { OnConstraints } from './generic/readable.js';
import type { ConcreteResult } from './concrete/paths.js';
import type { AnyRule } from './rule/rule.js';

/** @file The result type of a flat operation, for concrete and for generic operands. */

/**
 * The result of applying the rule `Using`, such as a union or a pick, to two operands. For concrete
 * operands it is `ConcreteResult`. While one is generic, `OnConstraints` gives its readable
 * properties, and `AssignableTo` and `AssignableFrom` its assignability.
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
 * The cases of `Combine`, of which `CaseKey` picks one: `generic` while an operand is generic, and
 * else the index signature. `Result` is the concrete result.
 */
interface CombineCases<in out Using extends AnyRule, in out Left, in out Right, out Result> {
  given: Invariant<[Using, Left, Right]>;
  get generic(): OnConstraints<Using, Left, Right> & AssignableTo<Using, Left, Right>;
  set generic(value: AssignableFrom<Using, Left, Right>);
  [concrete: number]: Result;
}

/**
 * `ConcreteResult` behind an indexed access, to pass to `CombineCases`. If it were the type
 * argument itself, the compiler would infer through every branch of it while it is deferred.
 */
interface ResultCases<in out Using extends AnyRule, in out Left, in out Right> {
  generic: never;
  [concrete: number]: ConcreteResult<Using, Left, Right>;
}
