import type { Lookup, Unchecked } from './internal/compiler/unchecked.js';
import type { Combine } from './internal/flat/combine.js';
import type { WithModifiers } from './internal/flat/modifiers.js';

import type { Invocable } from './internal/keys/operands.js';
import type { OmitRule, UnionRule } from './internal/flat/rule.js';
import type { SourceAsOperand } from './internal/flat/pairs.js';

/**
 * A target after a source, an object or `[key, value]` pairs, is written into
 * it: their `Union`, with the target's `readonly` kept.
 *
 * @example
 * type Saved = Update<{ readonly id: number; name: null }, { name: string; saved: true }>;
 * //:: { readonly id: number; name: string; saved: true }
 */
export type Update<Target, From> = Target | From extends unknown
  ? UpdateCases<Target, SourceAsOperand<From>>[Target | From extends unknown ? never : 'known']
  : never;

/** `compiler/waiting.ts` explains this. */
interface UpdateCases<in out Target, in out From> {
  known: Combine<UnionRule, Target, From>;
  [concrete: number]: UpdateEach<Target, From>;
}

/** A mapped type cannot be called, so a function stays itself beside its new keys. */
type UpdateEach<Target, From> = Target extends unknown
  ? IsInvocable<Target> extends true
    ? Target & Combine<OmitRule, From, Target>
    : WithTargetModifiers<[Target, Combine<UnionRule, Target, From>]>
  : never;

/** The lookup comes first, as a test of the target walks all that it was built from. */
type IsInvocable<Target> =
  unknown extends Lookup<Target & {}, typeof Symbol.hasInstance>
    ? false
    : Target extends Invocable
      ? true
      : false;

type WithTargetModifiers<Given extends Unchecked> = WithModifiers<Given[0], Given[1]>;
