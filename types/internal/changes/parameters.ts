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

/**
 * @file The types of the changes that `patch`, `deepPatch` and `deepUpdate` take. Who decides what:
 *
 * - `BaseChanges` says, from the base alone, which changes keep its type; `UnionChange` does for
 *   unions. The deep functions check their arguments against that, which also works for generic
 *   values.
 * - `Mirror` looks at the changes that were given, and finds what assignability cannot: an unknown
 *   key, a `readonly` one, a computed one, a marker in a value that is stored as it is. For `patch`
 *   it is the only check, and asks `BreaksUnion` about unions. `OfDeclaredTypes` stands in while it
 *   is deferred.
 * - `Explained` words the error once one of the two has refused. `Modes` has their settings.
 *
 * `deepPatch(board, { card: ifPresent({ dnoe: true }) })`, from signature to error:
 *
 * 1. During inference the parameter is `Given`, so the compiler infers the argument's type.
 * 2. `ChangeFaults` checks it against its `Mirror`:
 *    `{ card: IfPresent<{ dnoe: "…not in the base" }> }`.
 * 3. That fails, so the parameter becomes `Explained`: `{ card: "…'dnoe' is not in the base" }`.
 * 4. The compiler checks the argument against that, and prints the sentence at `card`.
 */

/**
 * The members of the union `Changes` that are no valid changes to `Base`; `never` if all are valid.
 * Falsy values pass, as does everything if `Base` is `any`, or `Changes` is `any` or `unknown`.
 */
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

/**
 * The members of `Changes` that are not assignable to the deep changes that `Base` allows.
 * `DeepChanges`, which has no markers, is tried first: it is cheaper to compute, and most changes
 * pass it.
 */
type Disallowed<Base, Changes> =
  Changes extends DeepChanges<Base>
    ? never
    : Changes extends BaseChanges<Base, 'deep'>
      ? never
      : AsWritten<Changes> extends BaseChanges<Base, 'deep'>
        ? never
        : Changes;

/**
 * An object literal's type without its keys of type `undefined`, at every depth. The compiler
 * infers `flag ? { a } : { b }` with `b?: undefined` beside `a`, but checks the argument without
 * it.
 */
type AsWritten<Value> = Value extends ObjectLiteral
  ? { [Key in keyof Value as Value[Key] extends undefined ? never : Key]: AsWritten<Value[Key]> }
  : Value;

/**
 * The parameter type that rejects `Fault`, wrong changes to `Base`. For an object it contains the
 * error messages. For anything else, such as an array, it is a type that only takes objects of
 * properties. It is `never` if `Fault` is `never` or generic.
 */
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
 * The constraint of `patch`'s changes: any object or falsy value if `Changes` is valid for `Base`,
 * and else a type that rejects them and says why. `Fault` is their wrong members. Nothing is
 * checked if the base or the changes are themselves a type parameter.
 *
 * @example ({ b: 1 } extends ChangesFor<{ a: 1 }, { b: 1 }> ? true : false) //:: false
 */
export type ChangesFor<Base, Changes, Fault = ChangeFaults<Base, Changes, 'flat'>> = {
  generic: AnyChanges<Base>;
  [concrete: number]: IsDeferred<Fault, Base> extends true
    ? OfDeclaredTypes<Base, Changes> | null | undefined
    : [Fault] extends [never]
      ? AnyChanges<Base>
      : Unhinted<ChangeDemand<Base, Fault, 'flat'>>;
}[CaseKey<Base | Changes>];

/**
 * A constraint that accepts any object of changes, or a falsy value. `Operand` does that alone; the
 * rest are contextual types. `Partial<Base>` lets the editor complete keys, `ChangeContext` types
 * the arguments of markers, and `Literal` keeps `'a'` from widening to `string`.
 */
type AnyChanges<Base> = Operand | (Keyed & Partial<Base>) | ChangeContext<Base> | (Keyed & Literal);

/**
 * The constraint of the deep functions' list of changes. It accepts any arguments, and keeps their
 * literal types from widening.
 *
 * @example ([{ a: 1 }, null] extends GivenChanges ? true : false) //:: true
 */
export type GivenChanges = readonly Literal[];

/**
 * The rest parameter of `deepPatch` and `deepUpdate`. It accepts the arguments `Given` if all are
 * valid changes to `Base`, and else has a type that says why in the place of each wrong one.
 *
 * `Inferred` is a type parameter of the call that nothing infers, so it is generic during inference
 * and then takes its default, `true`. That postpones the check: until then the compiler uses the
 * false branch, to infer `Given` and to type the callbacks in it.
 *
 * @example DeepChangesFor<{ a: 1 }, [{ b: 1 }], 'deep', true>[0]['b']
 *   //:: Refusal<'b', 'notInBase'>
 */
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

/**
 * `Fault`, the wrong changes, or `never` if a generic base keeps the compiler from computing them.
 * Otherwise the parameter's type would be deferred too, and the editor would offer no keys. `When`
 * is any type parameter that is concrete in a call; it keeps the test from being answered here.
 */
type UnlessDeferred<Fault, When> = IsDeferred<Fault, When> extends true ? never : Fault;

/**
 * For each argument in the tuple `Given`, its members that are wrong changes to `Base`, or `never`.
 */
type DeepFaults<Base, Given extends readonly unknown[], Mode> = {
  [Index in keyof Given]: IsDeclared<Base, Exclude<Given[Index], Absent>, Mode> extends true
    ? never
    : ChangeFaults<Base, Given[Index], Mode>;
};

/**
 * The parameter type of an argument in which no error was found: a falsy value, or changes that
 * `Base` allows. It cannot just accept anything, because the search for errors finds none if a
 * value is generic.
 */
type Accepted<Base, Changes, Mode> =
  Absent | DeepChanges<Base> | ByKindOfBase<Base, Changes, Mode>[CaseKey<Base>];

/**
 * The changes that an argument may be besides `DeepChanges<Base>`, for a generic or a concrete
 * base.
 */
interface ByKindOfBase<in out Base, in out Changes, in out Mode> {
  /** A generic base, as in `deepPatch(this, { n: 1 })`, takes the changes of its constraint. */
  generic: (Base extends unknown ? ForConstraint<Base, Changes, Mode> : never)['changes'];
  /** The changes with markers, as in `{ n: remove() }`; `never` if `Changes` is a `DeepChanges`. */
  [concrete: number]: Checked<
    [Changes] extends [DeepChanges<Base>] ? Changes : never,
    BaseChanges<Base, 'deep'> | ForGenericValues<Base, Changes>,
    never
  >;
}

/**
 * `DeepChangesWithMarkers<Base>` if a generic property type defers the check of `Changes`, and else
 * `never`. Without it, `deepPatch(state, changes)` on a `State<T>` would reject `changes` that are
 * declared as `DeepChangesWithMarkers<State<T>>`.
 */
type ForGenericValues<Base, Changes> =
  IsDeferred<Disallowed<Base, Changes>, Changes> extends true
    ? DeepChangesWithMarkers<Base>
    : never;

/**
 * The type of the changes parameter when the base is a type parameter, from one `Member` of its
 * constraint: the changes that `Member` allows, or if the given `Changes` are wrong, a type that
 * rejects them and says why. It is `never` until the call's base is inferred.
 */
interface ForConstraint<in out Member, in out Changes, in out Mode> {
  changes: IsInferred<Member> extends true
    ? Checked<
        ChangeFaults<Member, Changes, Mode>,
        DeepChanges<Member> | BaseChanges<Member, 'deep'>,
        ChangeDemand<Member, ChangeFaults<Member, Changes, Mode>, Mode>
      >
    : never;
}
