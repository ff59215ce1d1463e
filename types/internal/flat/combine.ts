import type { OnConstraints } from './generic.js';
import type { ConcreteResult } from './paths.js';
import type { AnyRule } from './rule.js';

/**
 * A rule applied to two operands. `paths.ts` works it out for concrete operands, and `generic.ts`
 * says what is known while one is a type parameter. `compiler/waiting.ts` explains the object.
 *
 * `Combine<UnionRule, { a: 1 }, { a: 2 } | undefined>` is `{ a: 1 | 2 }`.
 */
export type Combine<
  Using extends AnyRule,
  Left,
  Right,
  Result = ConcreteResult<Using, Left, Right>,
> = {
  known: OnConstraints<Using, Left, Right>;
  [concrete: number]: Result;
}[Left | Right extends unknown ? never : 'known'];
