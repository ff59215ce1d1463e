/* The parameters of `patch`, `deepPatch` and `deepUpdate`. If changes are wrong, it is their mirror. */
import type { DeepChanges } from '../../deep-changes.js';
import type { Operand } from '../../operand.js';
import type { IsInferred } from '../arguments/unknown-keys.js';
import type { Checked } from '../compiler/checked.js';
import type { AcceptedByAll, IsIdentical } from '../compiler/unions.js';
import type { Absent, IsAny, Keyed } from '../keys/operands.js';
import type { BaseChanges } from './allowed.js';
import type { ChangeContext, Literal } from './context.js';
import type { Mirror } from './mirror.js';

/** The members of an argument that do not fit their mirror. */
type ChangeFaults<Base, Changes, Mode> =
  IsAny<Base> | (unknown extends Changes ? true : false) extends false
  ? Changes extends Absent
    ? never
    : Changes extends Keyed
      ? Changes extends Mirror<Base, Changes, Mode>
        ? never
        : Changes
      : Changes
  : never;

/** What each of the faults fails. */
type ChangeDemand<Base, Fault, Mode> = AcceptedByAll<
  Fault extends Keyed ? (changes: Mirror<Base, Fault, Mode>) => void : (changes: Keyed) => void
>;

/** The constraint of `patch`'s changes. Those of a generic base are not checked. */
export type ChangesFor<Base, Changes, Fault = ChangeFaults<Base, Changes, 'flat'>> = Checked<
  Fault,
  // The second member makes keys complete.
  Operand | (Keyed & Partial<Base>) | ChangeContext<Base> | (Keyed & Literal),
  [Fault] extends [never] ? never : ChangeDemand<Base, Fault, 'flat'>
>;

/** The constraint of the deep functions' changes, which takes any arguments. */
export type GivenChanges = readonly Literal[];

/** The deep functions' rest parameter. Until `Inferred` is known, the second branch infers `Given`. */
export type DeepChangesFor<
  Base,
  Given extends readonly unknown[],
  Mode,
  Inferred,
> = Inferred extends true
  ? Checked<
      DeepFaults<Base, Given, Mode>[number],
      readonly Accepted<Base, Given[number], Mode>[],
      {
        [Index in keyof Given]: [DeepFaults<Base, Given, Mode>[Index]] extends [never]
          ? Accepted<Base, never, Mode>
          : ChangeDemand<Base, DeepFaults<Base, Given, Mode>[Index], Mode>;
      }
    >
  : Given | NoInfer<readonly ChangeContext<Base>[]>;

/** The faults of each argument. One that is declared as `DeepChanges` needs no mirror. */
type DeepFaults<Base, Given extends readonly unknown[], Mode> = {
  [Index in keyof Given]: IsIdentical<Exclude<Given[Index], Absent>, DeepChanges<Base>> extends true
    ? never
    : ChangeFaults<Base, Given[Index], Mode>;
};

/**
 * The mirror waits for a type parameter among the values, so the argument is held against what the
 * base allows too. `compiler/waiting.ts` explains the object.
 */
type Accepted<Base, Changes, Mode> =
  | Absent
  | DeepChanges<Base>
  | AcceptedCases<Base, Changes, Mode>[Base extends unknown ? never : 'known'];

/** `in out` spares the compiler a walk through every type here when it compares two signatures. */
interface AcceptedCases<in out Base, in out Changes, in out Mode> {
  known: OnConstraint<Base, Changes, Mode>['changes'];
  [concrete: number]: Checked<AsPlain<Base, Changes>, BaseChanges<Base, 'deep'>, never>;
}

/** The changes if they all fit `DeepChanges`. Most do, and need not pay for the markers. */
type AsPlain<Base, Changes> = [Changes] extends [DeepChanges<Base>] ? Changes : never;

/** A generic base, such as `this`, takes the changes of its constraint, as an assignment does. */
type OnConstraint<Base, Changes, Mode> = Base extends unknown
  ? MemberCases<Base, Changes, Mode>
  : never;

interface MemberCases<in out Base, in out Changes, in out Mode> {
  changes: IsInferred<Base> extends true ? MemberAccepts<Base, Changes, Mode> : never;
}

type MemberAccepts<Base, Changes, Mode, Fault = ChangeFaults<Base, Changes, Mode>> = Checked<
  Fault,
  DeepChanges<Base> | BaseChanges<Base, 'deep'>,
  ChangeDemand<Base, Fault, Mode>
>;
