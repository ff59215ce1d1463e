import type { Absorbed } from './empty.js';
import type { EntriesUnder, OutcomesOf, Plan, PlanOf } from './plan.js';
import type { Region, ValueIn } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

/**
 * @file The general path, which computes a flat result key by key, for keys of any kind. It takes
 * the keys from `PlanOf`, and adds their property types.
 */

/**
 * The result of the rule `Using` on any two object types. `Possible` says which operands can be
 * there rather than falsy, as in `OperandRegions`; if it is `never`, so is the result.
 *
 * @example GeneralResult<UnionRule, { 1: 'a' }, { '1': 'b' }, 'both'>[1] //:: 'b'
 */
export type GeneralResult<Using extends AnyRule, Left, Right, Possible extends Region> = [
  Possible,
] extends [never]
  ? never
  : Planned<PlanOf<Using, Left, Right, Possible>>;

/** The object that a `PlanOf` describes: its keys, each with its property type. */
type Planned<Of extends Plan> = {
  -readonly [Key in keyof Of['keys']]: Absorbed<
    PlannedValue<Of, EntriesUnder<Of, Key>>,
    Of['possible']
  >;
} & {};

/**
 * The union of the result's property types for some keys. Each `Entry` is a key in a one-element
 * tuple.
 */
type PlannedValue<Of extends Plan, Entry extends [unknown]> = Entry extends unknown
  ? OutcomeValue<Of, Entry[0], OutcomesOf<Of, Entry[0]>>
  : never;

/** The property type that each `Outcome` gives `Key`: the left's, the right's or the resolver's. */
type OutcomeValue<Of extends Plan, Key, Outcome> = Outcome extends 'left' | 'right'
  ? ValueIn<Of[Outcome], Key>
  : Outcome extends 'resolved'
    ? Of['rule']['resolved']
    : never;
