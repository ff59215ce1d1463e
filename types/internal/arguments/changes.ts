import type { Operand } from '../../operand.js';
import type { Checked, Refusal } from '../compiler/checked.js';
import type { Combine } from '../flat/combine.js';
import type { Siblings } from '../flat/pool.js';
import type { Undefined } from '../flat/presence.js';
import type { UnionRule } from '../flat/rule.js';
import type { AreNamed, NamedKeys } from '../keys/keys.js';
import type { IsAny, Keyed } from '../keys/operands.js';
import type { KeyHint } from './key-list.js';
import type { IsUnknown } from './unknown-keys.js';
import type { Allowed, PlainlyFits } from './writes.js';

/** Changes that leave every member of the base's type a value of that type. */
export type ChangesFor<
  Base,
  Changes,
  Fault = IsAny<Base> | IsAny<Changes> extends false ? ChangeFaults<Base, Changes, Base> : never,
> = Checked<
  Fault,
  // The second member makes keys complete, and the third keeps a tag's literal type.
  Operand | (Keyed & Partial<Base>) | (Keyed & Record<string, KeyHint | boolean>),
  [Fault] extends [never] ? never : ChangesDemand<Base, Changes, Siblings<Changes>>
>;

/** A member that does not take the changes may still become another member. */
type ChangeFaults<Member, Changes, Base> = Member extends unknown
  ? Changes extends unknown
    ? [keyof Changes, PlainlyFits<Member, Changes, undefined>] extends [keyof Member, true]
      ? never
      : Changes extends ChangesDemand<Member, Changes>
        ? never
        : FitsAMember<
              Combine<UnionRule<never, Undefined>, Member, Changes>,
              MembersThatAccept<Base, Changes>
            > extends true
          ? never
          : Changes
    : never
  : never;

/** The second test is for a number signature, which the compiler lets no optional key fit. */
type FitsAMember<Result, Members> = Result extends Members
  ? true
  : Required<Result> extends AllOptional<Members>
    ? true
    : false;

type AllOptional<Member> = Member extends unknown ? ({} extends Member ? Member : never) : never;

type MembersThatAccept<Member, Changes> = Member extends unknown
  ? Changes extends ChangesDemand<Member, Changes>
    ? Member
    : never
  : never;

type ChangesDemand<Base, Changes, Others = {}> = Changes extends Keyed
  ? keyof Others extends never
    ? AllowedChanges<Base, Changes>
    : AllowedChanges<Base, Changes> & AllowedChanges<Base, Others>
  : Changes;

type AllowedChanges<Base, Changes> = {
  [Key in keyof Changes]: AllowedChange<Base, Key, Changes[Key], NamedKeys<Changes>>;
} & {};

/**
 * An index signature, which is what `{ [key]: value }` becomes, only has
 * to fit the keys that it reaches.
 */
type AllowedChange<Base, Key extends PropertyKey, Value, Own> = true extends AreNamed<Key> &
  IsUnknown<Base, Key>
  ? false extends IsUnknown<Base, Key>
    ? Refusal<Key, Value, 'is not in every member of the union'> | undefined
    : Refusal<Key, Value, 'is not in the base'> | undefined
  : [Allowed<Base, Key, Value, true, Own>] extends [never]
    ? Refusal<Key, Value, 'cannot change without breaking the union'> | undefined
    : Allowed<Base, Key, Value, true, Own> | undefined;
