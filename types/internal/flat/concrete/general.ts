import type { Absorbed } from './empty.js';
import type { EntriesUnder, OutcomesOf, Plan, PlanOf } from './plan.js';
import type { Region, ValueIn } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

/** The general path: any rule on any two object types, key by key. */
export type GeneralResult<Using extends AnyRule, Left, Right, Possible extends Region> = [
  Possible,
] extends [never]
  ? never
  : Planned<PlanOf<Using, Left, Right, Possible>>;

type Planned<Of extends Plan> = {
  -readonly [Key in keyof Of['keys']]: Absorbed<
    PlannedValue<Of, EntriesUnder<Of, Key>>,
    Of['possible']
  >;
} & {};

type PlannedValue<Of extends Plan, Entry extends [unknown]> = Entry extends unknown
  ? OutcomeValue<Of, Entry[0], OutcomesOf<Of, Entry[0]>>
  : never;

type OutcomeValue<Of extends Plan, Key, Outcome> = Outcome extends 'left' | 'right'
  ? ValueIn<Of[Outcome], Key>
  : Outcome extends 'resolved'
    ? Of['rule']['resolved']
    : never;
