import type { Operand } from '../operand.js';
import type { Checked, Refusal } from './checked.js';
import type { Combine } from './combine.js';
import type { KeyHint } from './key-list.js';
import type { NamedKeys } from './keys.js';
import type { IsUnknown } from './signatures.js';
import type { IsAny, Keyed } from './operands.js';
import type { Siblings } from './pool.js';
import type { Undefined } from './presence.js';
import type { UnionRule } from './rule.js';
import type { Allowed } from './writes.js';

/** Changes that leave every member of the base's type a value of that type. */
export type ChangesFor<Base, Changes> = Checked<
  IsAny<Base> | IsAny<Changes> extends false ? Faults<Base, Changes, Base> : never,
  // The second member makes keys complete, and the third keeps a tag's literal type.
  Operand | (Keyed & Partial<Base>) | (Keyed & Record<string, KeyHint | boolean>),
  Demand<Base, Changes, Siblings<Changes>>
>;

/** A member that does not take the changes may still become another member. */
type Faults<Member, Changes, Base> = Member extends unknown
  ? Changes extends Demand<Member, Changes>
    ? never
    : Fits<
          Combine<UnionRule<never, Undefined>, Member, Changes>,
          Taking<Base, Changes>
        > extends true
      ? never
      : Changes
  : never;

/** The second test is for a number signature, which the compiler lets no optional key fit. */
type Fits<Result, Members> = Result extends Members
  ? true
  : Required<Result> extends AllOptional<Members>
    ? true
    : false;

type AllOptional<Member> = Member extends unknown ? ({} extends Member ? Member : never) : never;

type Taking<Member, Changes> = Member extends unknown
  ? Changes extends Demand<Member, Changes>
    ? Member
    : never
  : never;

type Demand<Base, Changes, Others = {}> = Changes extends Keyed
  ? keyof Others extends never
    ? Applicable<Base, Changes>
    : Applicable<Base, Changes> & Applicable<Base, Others>
  : Changes;

type Applicable<Base, Changes> = {
  [Key in keyof Changes]: Accepted<Base, Key, Changes[Key], NamedKeys<Changes>>;
} & {};

type Accepted<Base, Key, Value, Own> =
  true extends IsUnknown<Base, Key>
    ? false extends IsUnknown<Base, Key>
      ? Refusal<Key, Value, 'is not in every member of the union'> | undefined
      : Refusal<Key, Value, 'is not in the base'> | undefined
    : [Allowed<Base, Key, Value, true, Own>] extends [never]
      ? Refusal<Key, Value, 'cannot change without breaking the union'> | undefined
      : Allowed<Base, Key, Value, true, Own> | undefined;
