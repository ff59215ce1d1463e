import type { CaseKey, ResolveNow } from '../compiler/deferral.js';
import type { OfEither, ValueOfEither } from '../flat/generic/assignable.js';
import type { OperandRegions } from '../flat/rule/presence.js';
import type { IsAny, Objects } from '../keys/operands.js';
import type { MergeBranches } from './branches.js';
import type { DeepRule } from './rule.js';

/**
 * @file The entry to the deep merge: two operands, which may be falsy, `any` or generic, merged by
 * a `DeepRule`. `MergeBranches` does the work on their object types.
 */

/**
 * Two operands merged deeply by the rule `Using`: the deep counterpart of `Combine`. At this top
 * level, values that the rule skips are dropped from `Right` even if `Left` is absent.
 *
 * @example DeepCombine<RuleOf<{}>, { r: { a: 1 } }, { r: { b: 2 } }> //:: { r: { a: 1; b: 2 } }
 */
export type DeepCombine<Using extends DeepRule, Left, Right> = DeepCases<
  Using,
  Left,
  Right
>[CaseKey<Left | Right>];

/** The cases of `DeepCombine`: what is known while an operand is generic, and the exact result. */
interface DeepCases<in out Using extends DeepRule, in out Left, in out Right> {
  generic: DeepOnConstraints<Using, Left, Right>;
  [concrete: number]: DeepResult<Using, Left, Right>;
}

/**
 * What generic code can read from a deep union: the merge of the operands' constraints. The tests
 * distribute, so the compiler finds this type's constraint by putting in each member of theirs.
 */
type DeepOnConstraints<Using extends DeepRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? MemberCases<Using, Left, Right>[CaseKey<Left | Right>]
    : never
  : never;

/**
 * The deep union of one pair of the constraints' members. If one is still generic, each key is
 * optional with either side's value, and a `string` index signature of `Left` is kept.
 */
interface MemberCases<in out Using extends DeepRule, in out Left, in out Right> {
  generic: OfEither<Using, Left, Right> &
    (string extends keyof Left
      ? Record<string, ValueOfEither<Using, Left, Right, PropertyKey>>
      : unknown);
  [concrete: number]: DeepResult<Using, Left, Right>;
}

/**
 * The deep union of two concrete operands; `any` if either is. The first test always passes. It
 * makes the compiler compute the left's property types now, which keeps a long chain of merges
 * within the instantiation depth.
 */
type DeepResult<Using extends DeepRule, Left, Right> =
  ResolveNow<Left[keyof Left], Using> extends unknown
    ? true extends IsAny<Left> | IsAny<Right>
      ? Left | Right
      : MergeBranches<
          Using,
          Objects<Left>,
          Objects<Right>,
          OperandRegions<Left, Right>,
          Using['rightSkip']
        >
    : never;
