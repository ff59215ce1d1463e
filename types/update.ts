import type { Unchecked } from './internal/compiler/unchecked.js';
import type { Combine } from './internal/flat/combine.js';
import type { WithModifiers } from './internal/flat/modifiers.js';
import type { UpdateTarget } from './internal/keys/operands.js';
import type { UnionRule } from './internal/flat/rule.js';
import type { Source, SourceAsOperand } from './internal/flat/pairs.js';

/**
 * A target after a source, an object or `[key, value]` pairs, is written into
 * it: their `Union`, with the target's `readonly` kept.
 *
 * @example
 * type Saved = Update<{ readonly id: number; name: null }, { name: string; saved: true }>;
 * //:: { readonly id: number; name: string; saved: true }
 */
export type Update<Target extends UpdateTarget, From extends Source> = Target | From extends unknown
  ? UpdateEach<Target, SourceAsOperand<From>>
  : never;

type UpdateEach<Target, From> = Target extends unknown
  ? WithTargetModifiers<[Target, Combine<UnionRule, Target, From>]>
  : never;

type WithTargetModifiers<Given extends Unchecked> = WithModifiers<Given[0], Given[1]>;
