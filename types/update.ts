import type { Lookup } from './internal/compiler/unchecked.js';
import type { AssignableOnly, EagerConstraint } from './internal/compiler/constraints.js';
import type { WhileGeneric } from './internal/compiler/deferral.js';
import type { Combine } from './internal/flat/combine.js';
import type { WithModifiers } from './internal/flat/modifiers.js';
import type { Invocable } from './internal/keys/operands.js';
import type { OmitRule, UnionRule } from './internal/flat/rule/rule.js';
import type { SourceAsOperand } from './internal/flat/lists/pairs.js';

/**
 * A `Union` that keeps the target's `readonly`. `Source` is an object or `[key, value]` pairs.
 *
 * @see {@link update} for the function, {@link UpdateAll} for several sources.
 * @example
 * type Saved = Update<{ readonly id: number; name: null }, { name: string; saved: true }>;
 * //:: { readonly id: number; name: string; saved: true }
 */
export type Update<Target, Source> = Target | Source extends unknown
  ? UpdateCases<Target, SourceAsOperand<Source>>[Target | Source extends unknown
      ? never
      : CaseForSource<EagerConstraint<Source>>]
  : never;

/**
 * Which of the `UpdateCases` a deferred `Update` uses, from the source's constraint:
 * `'assignableOnly'` if that is still generic, as a `Partial<T>` is, and else `'generic'`. For such
 * a source, the target's own properties say more than the merged ones, and cost far less to read.
 */
type CaseForSource<Source> = Source extends unknown
  ? WhileGeneric<Source, 'assignableOnly', 'generic'>
  : never;

/**
 * The cases of `Update`. While an operand is generic, `generic` is the union of both, and
 * `assignableOnly` is the same for assignments but hidden from property access. The index signature
 * has the result for concrete operands.
 */
interface UpdateCases<in out Target, in out Source> {
  generic: Combine<UnionRule, Target, Source>;
  get assignableOnly(): AssignableOnly<Combine<UnionRule, Target, Source>, Target | Source>;
  set assignableOnly(value: Combine<UnionRule, Target, Source>);
  [concrete: number]: UpdateEach<Target, Source>;
}

/**
 * `Update` for each member of a concrete `Target`. A function or a class is intersected with its
 * new keys instead, as a mapped type would lose its call signatures.
 */
type UpdateEach<Target, Source> = Target extends unknown
  ? IsInvocable<Target> extends true
    ? Target & Combine<OmitRule, Source, Target>
    : WithModifiers<Target, Combine<UnionRule, Target, Source>>
  : never;

/**
 * Whether `Target` is a function or a class. It looks up `Symbol.hasInstance` first, as testing the
 * target itself makes the compiler walk every type that it was built from.
 */
type IsInvocable<Target> =
  unknown extends Lookup<[Target & {}, typeof Symbol.hasInstance]>
    ? false
    : Target extends Invocable
      ? true
      : false;
