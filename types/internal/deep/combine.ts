import type { ReadNow } from '../compiler/waiting.js';
import type { FromEither } from '../flat/generic.js';
import type { OperandRegions } from '../flat/presence.js';
import type { IsAny, Objects } from '../keys/operands.js';
import type { MergeBranches } from './branches.js';
import type { DeepRule } from './rule.js';

/** `Combine` for a deep rule. At the top, the right's skipped values go even if the left is absent. */
export type DeepCombine<Using extends DeepRule, Left, Right> = {
  known: DeepOnConstraints<Using, Left, Right>;
  [concrete: number]: DeepResult<Using, Left, Right>;
}[Left | Right extends unknown ? never : 'known'];

type DeepOnConstraints<Using extends DeepRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? {
        known: FromEither<Using, Left, Right>;
        [concrete: number]: DeepResult<Using, Left, Right>;
      }[Left | Right extends unknown ? never : 'known']
    : never
  : never;

type DeepResult<Using extends DeepRule, Left, Right> =
  ReadNow<Left[keyof Left], Using> extends unknown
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
