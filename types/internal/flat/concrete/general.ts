import type { Absorbed } from './empty.js';
import type { EntriesUnder, OutcomesOf, Plan, PlanOf } from './plan.js';
import type { Region, ValueIn } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

/**
 * @file The general path, which computes a flat result key by key, for keys of any kind. `PlanOf`
 * decides which keys the result has, and this adds their property types.
 */

/**
 * The result of the operation `Using`, such as a union or an omit, on any two object types.
 * `Possible` says which operands can be objects rather than falsy: `'both'`, only the `'left'`,
 * only the `'right'` or `'neither'`. If it is `never`, so is the result.
 *
 * @example GeneralResult<UnionRule, { 1: 'a' }, { '1': 'b' }, 'both'>[1] //:: 'b'
 */
export type GeneralResult<Using extends AnyRule, Left, Right, Possible extends Region> = [
  Possible,
] extends [never]
  ? never
  : Planned<PlanOf<Using, Left, Right, Possible>>;

/**
 * Builds the result object from `Of`, which describes the operation, its two operands and the
 * result's keys. Each of those keys gets its property type.
 */
type Planned<Of extends Plan> = {
  -readonly [Key in keyof Of['keys']]: Absorbed<
    PlannedValue<Of, EntriesUnder<Of, Key>>,
    Of['possible']
  >;
} & {};

/**
 * The union of the result's property types for some keys, each given as an `Entry`, a key in a
 * one-element tuple. `Of` describes the operation and its operands.
 */
type PlannedValue<Of extends Plan, Entry extends [unknown]> = Entry extends unknown
  ? OutcomeValue<Of, Entry[0], OutcomesOf<Of, Entry[0]>>
  : never;

/**
 * The type of `Key` in the source that `Outcome` names: the left operand, the right one or the
 * resolver's return type; `never` for `'none'`. `Of` describes the operation and its operands.
 */
type OutcomeValue<Of extends Plan, Key, Outcome> = Outcome extends 'left' | 'right'
  ? ValueIn<Of[Outcome], Key>
  : Outcome extends 'resolved'
    ? Of['rule']['resolved']
    : never;
