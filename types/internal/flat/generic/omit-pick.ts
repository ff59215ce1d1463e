/*
 * What `Difference` and `Intersection` are to generic code: `Omit` and `Pick`.
 *
 * A result that is read is also all that `Combine` knows, such as each member of a constraint,
 * which `Omit` would lose. One that is written need only be an `Omit` or a `Pick`.
 *
 * Keys that are a type parameter may be any part of their constraint, which `Combine` would take
 * whole. So keys have accessors of their own, `byKeys`.
 */
import type {
  AssignableOnly,
  EagerConstraint,
  IsAssignable,
  ResultOfConstraint,
} from '../../compiler/constraints.js';
import type { Lookup, OmitOf, PickOf } from '../../compiler/unchecked.js';
import type { Invariant, WhileGeneric } from '../../compiler/deferral.js';
import type { Name, Spellings } from '../../keys/keys.js';
import type { MadeOf } from './assignable.js';
import type { AnyRule, OmitRule, PickRule } from '../rule/rule.js';

/** A list may hold only some of its keys, which leaves more. */
export type ReadOmit<Left, Right> = ByKindOfRight<
  Right,
  OmitSpellings<Left, Right>,
  OmitSpellings<Left, Lookup<[Right, number]>>,
  unknown
>;

export type WrittenOmit<Left, Right> =
  | Left
  | Selection<OmitRule, Left, Right>
  | ByKindOfRight<Right, OmitOf<[Left, Right]>, never, never>;

/** `Pick`, for generic keys. For other keys `Combine` already says as much. */
export type ReadPick<Left, Right> = AssignableOnly<Selection<PickRule, Left, Right>, Left | Right> &
  ByKindOfRight<Right, WhileGeneric<Right, PickOf<[Left, Right]>, unknown>, unknown, unknown>;

export type WrittenPick<Left, Right> =
  | Selection<PickRule, Left, Right>
  | ByKindOfRight<Right, Left | PickOf<[Left, Right]>, Left, never>;

export type OmitSpellings<Left, Key> = WhileGeneric<
  Key,
  OmitOf<[Left, Key]>,
  OmitOf<[Left, Spellings<Name<Key>>]>
>;

/** A type parameter counts as its constraint. */
type ByKindOfRight<Right, ForKeys, ForList, ForOthers> = {
  keys: ForKeys;
  list: ForList;
  other: ForOthers;
}[Right extends PropertyKey ? 'keys' : Right extends readonly unknown[] ? 'list' : 'other'];

/** Makes a result covariant in `Left`, for the same keys. */
type Selection<Using extends AnyRule, Left, Right> = MadeOf<
  Using,
  Left,
  { keys: [{ [Key in keyof Right]: 0 }, Invariant<Right>] }
>;

/**
 * Read from `Omitted`, a key is `T['name']`. That is more exact, but as a tag it would not narrow.
 * For a generic `Left` and a generic listed `Key` it has no keys to read, and would burden each later step.
 */
export type AsOmit<Left, Right, Omitted, Key = never> = AssignableOnly<
  Omitted & Selection<OmitRule, Left, Right>,
  Left | Right
> &
  {
    true: WhileGeneric<Left, WhileGeneric<Key, unknown, Omitted>, Omitted>;
    false: unknown;
  }[IsOnlyMember<EagerConstraint<Left>, ResultOfConstraint<AsResult<EagerConstraint<Left>>, Left>>];

/**
 * For each member of a constraint, `'true'` if it is the only one, and no type parameter. `Undistributed` is
 * the constraint, not distributed: a test of each pair of members would be quadratic.
 */
type IsOnlyMember<Member, Undistributed> = Member extends unknown
  ? WhileGeneric<
      Member,
      'false',
      Member | 0 extends unknown ? `${IsAssignable<Undistributed, Member, Member>}` : never
    >
  : never;

type AsResult<Member> = Member extends unknown ? { result: Member } : never;
