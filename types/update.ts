import type { Combine } from './internal/combine.js';
import type { Fold, Repeated } from './internal/fold.js';
import type { WithModifiers } from './internal/modifiers.js';
import type { Keyed } from './internal/operands.js';
import type { UnionRule } from './internal/rule.js';
import type { AsObject, Source } from './internal/sources.js';

/**
 * A target after a source, an object or `[key, value]` pairs, is written into
 * it: their `Union`, with the target's `readonly` kept.
 *
 * @example
 * type Saved = Update<{ readonly id: number; name: null }, { name: string; saved: true }>;
 * //:: { readonly id: number; name: string; saved: true }
 */
export type Update<Target extends Keyed, From extends Source> = Target | From extends unknown
  ? Written<Target, AsObject<From>>
  : never;

/**
 * `Update` folded over a target and its sources.
 *
 * @example
 * type Saved = UpdateAll<[{ a: 1 }, { b: 2 }, [['c', 3]]]>;
 * //:: { a: 1; b: 2; c: 3 }
 */
export type UpdateAll<List extends readonly [Keyed, ...Source[]]> =
  Repeated<List> | 0 extends unknown
  ? Fold<'update', List>
  : never;

type Written<Target, From> = Target extends unknown
  ? WithModifiers<Target, Combine<UnionRule, Target, From>>
  : never;
