import type { CaseKey, ResolveNow } from '../compiler/deferral.js';
import type { OfEither, ValueOfEither } from '../flat/generic/assignable.js';
import type { OperandRegions } from '../flat/rule/presence.js';
import type { IsAny, Objects } from '../keys/operands.js';
import type { MergeBranches } from './branches.js';
import type { DeepRule } from './rule.js';

/**
 * `Combine` for a deep rule. At the top, the right's skipped values go even if the left is absent.
 */
export type DeepCombine<Using extends DeepRule, Left, Right> = DeepCases<
  Using,
  Left,
  Right
>[CaseKey<Left | Right>];

interface DeepCases<in out Using extends DeepRule, in out Left, in out Right> {
  generic: DeepOnConstraints<Using, Left, Right>;
  [concrete: number]: DeepResult<Using, Left, Right>;
}

type DeepOnConstraints<Using extends DeepRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? MemberCases<Using, Left, Right>[CaseKey<Left | Right>]
    : never
  : never;

interface MemberCases<in out Using extends DeepRule, in out Left, in out Right> {
  generic: OfEither<Using, Left, Right> &
    (string extends keyof Left
      ? Record<string, ValueOfEither<Using, Left, Right, PropertyKey>>
      : unknown);
  [concrete: number]: DeepResult<Using, Left, Right>;
}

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
