/*
 * The parameters of `patch`, `deepPatch` and `deepUpdate`. Who decides what:
 *
 * - `allowed.ts` says, from the base alone, which changes keep its type; `turning.ts` does for unions.
 *   The deep functions hold their arguments against that, which also works for generic values.
 * - `mirror.ts` looks at the changes that were given, and finds what assignability cannot: an unknown
 *   key, a `readonly` one, a computed one, a marker in a whole value. For `patch` it is the only
 *   judge, and asks `guard.ts` about unions; `generic-values.ts` stands in while it has to wait.
 * - `explained.ts` words the error once one of the two has refused. `modes.ts` has their settings.
 *
 * `deepPatch(board, { card: ifPresent({ dnoe: true }) })`, from signature to error:
 *
 * 1. While `Inferred` is open the parameter is `Given`, so the compiler infers the argument's type.
 * 2. `ChangeFaults` holds it against its mirror, `{ card: IfPresent<{ dnoe: "…not in the base" }> }`.
 * 3. It does not fit, so the parameter becomes `Explained`: `{ card: "…'dnoe' is not in the base" }`.
 * 4. The compiler checks the argument against that, and prints the sentence at `card`.
 */
import type { DeepChangesWithMarkers } from '../../deep-changes-with-markers.js';
import type { DeepChanges } from '../../deep-changes.js';
import type { Operand } from '../../operand.js';
import type { IsInferred } from '../arguments/unknown-keys.js';
import type { Anything } from '../compiler/anything.js';
import type { Checked } from '../compiler/checked.js';
import type { CaseKey, IsDeferred } from '../compiler/deferral.js';
import type { ObjectLiteral } from '../keys/kinds.js';
import type { Absent, IsAny, Keyed } from '../keys/operands.js';
import type { BaseChanges } from './allowed.js';
import type { ChangeContext, DeepContext, Literal } from './context.js';
import type { IsDeclared } from './declared.js';
import type { Explained } from './explained.js';
import type { OfDeclaredTypes } from './generic-values.js';
import type { Unhinted } from './hints.js';
import type { Demanded } from './mirror.js';
import type { Nested } from './modes.js';

/** The members of an argument that are wrong. */
type ChangeFaults<Base, Changes, Mode> =
  IsAny<Base> extends true
    ? never
    : Anything extends Changes
      ? never
      : Changes extends Keyed
        ? Changes extends Demanded<Base, Changes, Mode>
          ? Mode extends Nested
            ? Disallowed<Base, Changes>
            : never
          : Changes
        : Exclude<Changes, Absent>;

/** Most changes fit `DeepChanges`, and need not pay for the markers. */
type Disallowed<Base, Changes> =
  Changes extends DeepChanges<Base>
    ? never
    : Changes extends BaseChanges<Base, 'deep'>
      ? never
      : AsWritten<Changes> extends BaseChanges<Base, 'deep'>
        ? never
        : Changes;

/** The compiler infers `flag ? { a } : { b }` with `b?: undefined` beside `a`, and checks it without. */
type AsWritten<Value> = Value extends ObjectLiteral
  ? { [Key in keyof Value as Value[Key] extends undefined ? never : Key]: AsWritten<Value[Key]> }
  : Value;

/** What the faults fail. */
type ChangeDemand<Base, Fault, Mode> = DemandCases<Base, Fault, Mode>[CaseKey<Fault>];

interface DemandCases<in out Base, in out Fault, in out Mode> {
  generic: never;
  [concrete: number]: [Fault] extends [never]
    ? never
    : [Fault] extends [Keyed]
      ? Explained<Base, Fault, Mode>
      : Keyed;
}

/**
 * The constraint of `patch`'s changes. Nothing is checked if the base or the changes are themselves
 * a type parameter.
 */
export type ChangesFor<Base, Changes, Fault = ChangeFaults<Base, Changes, 'flat'>> = {
  generic: AnyChanges<Base>;
  [concrete: number]: IsDeferred<Fault, Base> extends true
    ? OfDeclaredTypes<Base, Changes> | null | undefined
    : [Fault] extends [never]
      ? AnyChanges<Base>
      : Unhinted<ChangeDemand<Base, Fault, 'flat'>>;
}[CaseKey<Base | Changes>];

/** The second member makes keys complete. */
type AnyChanges<Base> = Operand | (Keyed & Partial<Base>) | ChangeContext<Base> | (Keyed & Literal);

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
      UnlessDeferred<DeepFaults<Base, Given, Mode>[number], Inferred>,
      readonly Accepted<Base, Given[number], Mode>[],
      {
        [Index in keyof Given]: [DeepFaults<Base, Given, Mode>[Index]] extends [never]
          ? Accepted<Base, never, Mode>
          : ChangeDemand<Base, DeepFaults<Base, Given, Mode>[Index], Mode>;
      }
    >
  : Given | NoInfer<readonly DeepContext<Base, Inferred>[]>;

/** A parameter that waited for a generic base would offer the editor no keys. */
type UnlessDeferred<Fault, When> = IsDeferred<Fault, When> extends true ? never : Fault;

/** The faults of each argument. */
type DeepFaults<Base, Given extends readonly unknown[], Mode> = {
  [Index in keyof Given]: IsDeclared<Base, Exclude<Given[Index], Absent>, Mode> extends true
    ? never
    : ChangeFaults<Base, Given[Index], Mode>;
};

/**
 * What an argument without faults is held against too, as the mirror waits for a type parameter
 * among the values.
 */
type Accepted<Base, Changes, Mode> =
  Absent | DeepChanges<Base> | ByKindOfBase<Base, Changes, Mode>[CaseKey<Base>];

interface ByKindOfBase<in out Base, in out Changes, in out Mode> {
  /** `deepPatch(this, { n: 1 })` takes the changes of the constraint, as an assignment does. */
  generic: (Base extends unknown ? ForConstraint<Base, Changes, Mode> : never)['changes'];
  /** `deepPatch(state, { n: remove() })` needs the type with markers, and plain changes do not. */
  [concrete: number]: Checked<
    [Changes] extends [DeepChanges<Base>] ? Changes : never,
    BaseChanges<Base, 'deep'> | ForGenericValues<Base, Changes>,
    never
  >;
}

/** In `deepPatch(state, changes)` on a `State<T>`, the compiler cannot see that declared ones fit. */
type ForGenericValues<Base, Changes> =
  IsDeferred<Disallowed<Base, Changes>, Changes> extends true
    ? DeepChangesWithMarkers<Base>
    : never;

interface ForConstraint<in out Member, in out Changes, in out Mode> {
  changes: IsInferred<Member> extends true
    ? Checked<
        ChangeFaults<Member, Changes, Mode>,
        DeepChanges<Member> | BaseChanges<Member, 'deep'>,
        ChangeDemand<Member, ChangeFaults<Member, Changes, Mode>, Mode>
      >
    : never;
}
