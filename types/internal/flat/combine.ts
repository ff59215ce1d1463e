import type { CaseKey, Invariant } from '../compiler/deferral.js';
import type { AssignableFrom, AssignableTo } from './generic/assignable.js';
import type { OnConstraints } from './generic/readable.js';
import type { ConcreteResult } from './concrete/paths.js';
import type { AnyRule } from './rule/rule.js';

/**
 * A rule applied to two operands. `paths.ts` works it out for concrete operands. While one is a type
 * parameter, `generic.ts` says what can be read, and `assignable.ts` what fits what.
 *
 * `Combine<UnionRule, { a: 1 }, { a: 2 } | undefined>` is `{ a: 1 | 2 }`.
 */
export type Combine<Using extends AnyRule, Left, Right> = CombineCases<
  Using,
  Left,
  Right,
  ResultCases<Using, Left, Right>[CaseKey<Left | Right>]
>[CaseKey<Left | Right>];

interface CombineCases<in out Using extends AnyRule, in out Left, in out Right, out Result> {
  given: Invariant<[Using, Left, Right]>;
  get generic(): OnConstraints<Using, Left, Right> & AssignableTo<Using, Left, Right>;
  set generic(value: AssignableFrom<Using, Left, Right>);
  [concrete: number]: Result;
}

/** As a bare type argument, the compiler would infer through every path of a result that waits. */
interface ResultCases<in out Using extends AnyRule, in out Left, in out Right> {
  generic: never;
  [concrete: number]: ConcreteResult<Using, Left, Right>;
}
