import type { CaseKey } from './internal/compiler/deferral.js';
import type { Between } from './internal/deep/between.js';
import type { IsAny, MayBeAbsent, Objects } from './internal/keys/operands.js';

/**
 * The JSON Merge Patch from `Before` to `After`: a deep `Partial`, with `null` for each key that
 * can be deleted.
 *
 * @see {@link changesBetween} for the function, {@link DeepChanges} for what `deepPatch` takes.
 * @example
 * type Card = { title: string; size: { w: number }; due?: number };
 * type Changes = ChangesBetween<Card, Card>;
 * //:: { title?: string; size?: { w?: number }; due?: number | null }
 */
export type ChangesBetween<Before, After> = Before | After extends unknown
  ? BetweenCases<Before, After>[CaseKey<Before | After>]
  : never;

/**
 * The cases of `ChangesBetween`: optional keys of `unknown` values while an operand is generic, and
 * else the exact changes.
 */
interface BetweenCases<in out Before, in out After> {
  generic: { [Key in keyof Before | keyof After]?: unknown };
  [concrete: number]: true extends IsAny<Before> | IsAny<After>
    ? Before | After
    : Between<OrEmpty<Before>, OrEmpty<After>>;
}

/** An operand's object types, and `{}` too if it may be falsy. */
type OrEmpty<Operand> = Objects<Operand> | (MayBeAbsent<Operand> extends true ? {} : never);
