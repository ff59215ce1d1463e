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

/** Beside a `Partial<T>` the target's own keys say more, and cost far less. */
type CaseForSource<Source> = Source extends unknown
  ? WhileGeneric<Source, 'assignableOnly', 'generic'>
  : never;

interface UpdateCases<in out Target, in out Source> {
  generic: Combine<UnionRule, Target, Source>;
  get assignableOnly(): AssignableOnly<Combine<UnionRule, Target, Source>, Target | Source>;
  set assignableOnly(value: Combine<UnionRule, Target, Source>);
  [concrete: number]: UpdateEach<Target, Source>;
}

/** A mapped type cannot be called, so a function stays itself beside its new keys. */
type UpdateEach<Target, Source> = Target extends unknown
  ? IsInvocable<Target> extends true
    ? Target & Combine<OmitRule, Source, Target>
    : WithModifiers<Target, Combine<UnionRule, Target, Source>>
  : never;

/** The lookup comes first, as a test of the target walks all that it was built from. */
type IsInvocable<Target> =
  unknown extends Lookup<[Target & {}, typeof Symbol.hasInstance]>
    ? false
    : Target extends Invocable
      ? true
      : false;
