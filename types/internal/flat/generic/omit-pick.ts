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

/**
 * @file Makes `Difference` and `Intersection` interchangeable with `Omit` and `Pick` in generic
 * code.
 *
 * The `Read…` types are what a deferred result is assignable to, and the `Written…` types what is
 * assignable to it. A result that is read also has all that is known of any generic flat result,
 * such as each member of a constraint, which `Omit` would lose. A value that is written need only
 * be an `Omit` or a `Pick`.
 *
 * Keys that are a type parameter may be any subset of their constraint, while the result computed
 * from constraints would take them for all of it. So both public types treat a union of keys
 * separately, in their `byKeys` accessors.
 */

/**
 * The `Omit` that a deferred `Difference` is assignable to; `unknown` if `Right` is an object. For
 * a list it omits every key that the list may hold: holding fewer only leaves more properties.
 *
 * @example ReadOmit<{ a: 1; b: 2 }, 'a'[]> //:: { b: 2 }
 */
export type ReadOmit<Left, Right> = ByKindOfRight<
  Right,
  OmitSpellings<Left, Right>,
  OmitSpellings<Left, Lookup<[Right, number]>>,
  unknown
>;

/**
 * What is assignable to a deferred `Difference`: `Left` itself, the same omit from a subtype of
 * `Left`, and `Omit<Left, Right>` if `Right` is a union of keys.
 *
 * @example ({ b: 2 } extends WrittenOmit<{ a: 1; b: 2 }, 'a'> ? true : false) //:: true
 */
export type WrittenOmit<Left, Right> =
  | Left
  | SelectionBrand<OmitRule, Left, Right>
  | ByKindOfRight<Right, OmitOf<[Left, Right]>, never, never>;

/**
 * Two more types that an `Intersection` is assignable to while an operand is generic: the same pick
 * from a supertype of `Left`, and `Pick<Left, Right>` if `Right` is a generic union of keys. For
 * concrete operands it is `unknown`.
 *
 * @example ReadPick<{ a: 1; b: 2 }, 'a'> //:: unknown
 */
export type ReadPick<Left, Right> = AssignableOnly<
  SelectionBrand<PickRule, Left, Right>,
  Left | Right
> &
  ByKindOfRight<Right, WhileGeneric<Right, PickOf<[Left, Right]>, unknown>, unknown, unknown>;

/**
 * What is assignable to a deferred `Intersection`: the same pick from a subtype of `Left`, `Left`
 * itself if `Right` is keys or a list, and `Pick<Left, Right>` if it is a union of keys.
 *
 * @example ({ a: 1 } extends WrittenPick<{ a: 1; b: 2 }, 'a'> ? true : false) //:: true
 */
export type WrittenPick<Left, Right> =
  | SelectionBrand<PickRule, Left, Right>
  | ByKindOfRight<Right, Left | PickOf<[Left, Right]>, Left, never>;

/**
 * `Omit<Left, Key>`, where a concrete numeric key omits both `1` and `'1'`.
 *
 * @example OmitSpellings<{ 1: 'a'; b: 2 }, '1'> //:: { b: 2 }
 */
export type OmitSpellings<Left, Key> = WhileGeneric<
  Key,
  OmitOf<[Left, Key]>,
  OmitOf<[Left, Spellings<Name<Key>>]>
>;

/**
 * `ForKeys` if `Right` is a union of keys, `ForList` if it is an array, and else `ForOthers`. As
 * this is an indexed access, a type parameter counts as its constraint.
 */
type ByKindOfRight<Right, ForKeys, ForList, ForOthers> = {
  keys: ForKeys;
  list: ForList;
  other: ForOthers;
}[Right extends PropertyKey ? 'keys' : Right extends readonly unknown[] ? 'list' : 'other'];

/**
 * A type-only brand for a generic omit or pick, `Using`, of the keys `Right` from `Left`. One such
 * result is assignable to another if its `Left` is assignable to the other's, and both have the
 * same `Right`.
 */
type SelectionBrand<Using extends AnyRule, Left, Right> = MadeOf<
  Using,
  Left,
  { keys: [{ [Key in keyof Right]: 0 }, Invariant<Right>] }
>;

/**
 * Makes a generic `Difference<Left, Right>` assignable to `Omitted`, the matching `Omit` type.
 * `Key` is the keys that `Right` lists, if it is a list.
 *
 * Properties are also read from `Omitted`, which gives the more exact `T['name']`, except in two
 * cases. If the constraint of `Left` is a union or is generic, a test such as `result.kind === 'a'`
 * would no longer narrow. If `Left` and `Key` are both generic, there is no known key to read, and
 * `Omitted` would only slow down each later merge.
 *
 * @example AsOmit<{ a: 1; b: 2 }, 'a', { b: 2 }> //:: { b: 2 }
 */
export type AsOmit<Left, Right, Omitted, Key = never> = AssignableOnly<
  Omitted & SelectionBrand<OmitRule, Left, Right>,
  Left | Right
> &
  {
    true: WhileGeneric<Left, WhileGeneric<Key, unknown, Omitted>, Omitted>;
    false: unknown;
  }[IsOnlyMember<EagerConstraint<Left>, ResultOfConstraint<AsResult<EagerConstraint<Left>>, Left>>];

/**
 * For each `Member` of a constraint, `'true'` if it is the only one and is not generic, and else
 * `'false'`. Each is compared with `Undistributed`, the entire constraint, as comparing it with
 * each other member would take quadratic time.
 */
type IsOnlyMember<Member, Undistributed> = Member extends unknown
  ? WhileGeneric<
      Member,
      'false',
      Member | 0 extends unknown ? `${IsAssignable<Undistributed, Member, Member>}` : never
    >
  : never;

/** Wraps each member of a union as `{ result: Member }`. */
type AsResult<Member> = Member extends unknown ? { result: Member } : never;
