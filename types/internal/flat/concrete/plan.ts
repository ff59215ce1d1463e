import type { AreNamed, KeyFlags, Name, NamedKeys } from '../../keys/keys.js';
import type { Matched } from '../../keys/signatures.js';
import type { Has, Region, Regions, Side, SideOf } from '../rule/presence.js';
import type { AnyRule } from '../rule/rule.js';

/**
 * @file Decides which keys a result has and where their values come from, for keys of any kind. The
 * general paths, flat and deep, build their results from this plan.
 *
 * 1. Each named key and each index signature gets its presence in both operands from `Has`, and
 *    from that the regions where it can be: in both, only the left, only the right or neither.
 * 2. The rule turns regions into outcomes. A key stays if some outcome is not `'none'`, and is
 *    required if no outcome is `'none'`.
 *
 * In the union of `{ a: 1 }` and `{ [key: string]: 2 }`, `a` is always on the left and maybe on the
 * right, so its regions are `'both' | 'left'` and its outcomes `'right' | 'left'`.
 */

/**
 * Describes the operation `Using` on two object types, so that its result can be built key by key:
 * the rule, each object's keys and values, and the result's keys.
 *
 * `Possible` says which operands can be objects rather than falsy: `'both'`, only the `'left'`,
 * only the `'right'` or `'neither'`. When the left is falsy, a key of the right counts as missing
 * if its value is a `RightAloneSkip`.
 *
 * @example keyof PlanOf<OmitRule, { a: 1; b: 1 }, { b: 2 }, 'both'>['keys'] //:: 'a'
 */
export interface PlanOf<
  Using extends AnyRule,
  Left,
  Right,
  Possible extends Region,
  RightAloneSkip = Using['rightSkip'],
> {
  rule: Using;
  possible: Possible;
  left: SideOf<Left, Using['leftSkip']>;
  right: SideOf<Right, Using['rightSkip']>;
  /** The right operand as it counts when the left one is falsy. */
  rightAlone: SideOf<Right, 'right' extends Possible ? RightAloneSkip : Using['rightSkip']>;
  /** An object with the result's keys, their `?` and their JSDoc. Its values are a filler, `0`. */
  keys: ResultKeys<
    PlanOf<Using, Left, Right, Possible, RightAloneSkip>,
    KeyFlags<Left> & KeyFlags<Right>
  >;
}

/**
 * The constraint for a description of an operation and its operands, without the result's keys,
 * which are computed from it.
 */
interface Sides {
  rule: AnyRule;
  possible: Region;
  left: Side;
  right: Side;
  rightAlone: Side;
}

/** The constraint for a description of an operation, its operands and the result's `keys`. */
export interface Plan extends Sides {
  keys: unknown;
}

/**
 * Which operands can have `Key` at run time: `'both'`, only the `'left'`, only the `'right'` or
 * `'neither'`. `Of` describes the operation and its operands, and `Key` is a named key or the key
 * type of an index signature.
 *
 * @example RegionsOf<PlanOf<UnionRule, { a: 1 }, { a?: 2 }, 'both'>, 'a'> //:: 'both' | 'left'
 */
export type RegionsOf<Of extends Sides, Key, Possible = Of['possible']> = Possible extends 'both'
  ? Regions[Has<Of['left'], Key>][Has<Of['right'], Key>]
  : Possible extends 'left'
    ? Regions[Has<Of['left'], Key>]['never']
    : Possible extends 'right'
      ? Regions['never'][Has<Of['rightAlone'], Key>]
      : 'neither';

/**
 * Where the result's value for `Key` can come from: `'left'`, `'right'`, `'resolved'` for a
 * resolver, or `'none'` if the key is left out. `Of` describes the operation and its operands.
 *
 * @example OutcomesOf<PlanOf<OmitRule, { a: 1 }, { a?: 2 }, 'both'>, 'a'> //:: 'none' | 'left'
 */
export type OutcomesOf<Of extends Sides, Key> = Of['rule'][RegionsOf<Of, Key>];

/**
 * The named keys among `Key` that the result of the operation `Of` may have. Pass `never` as
 * `Unless` for all of them, or `'none'` for only the required ones, which are never left out.
 */
type KeptNames<Of extends Sides, Key, Unless> = Key extends unknown
  ? Stays<OutcomesOf<Of, Name<Key>>, Unless> extends true
    ? Key
    : never
  : never;

/**
 * Whether a key can be in the result: one of its `Outcomes` is not `'none'`, which leaves it out.
 * With `'none'` as `Unless` instead of `never`, whether it is always in the result.
 */
type Stays<Outcomes, Unless> = [Outcomes] extends ['none']
  ? false
  : [Unless & Outcomes] extends [never]
    ? true
    : false;

/**
 * The index signatures, among the key types `Key`, that the result of the operation `Of` has. If it
 * keeps only shared keys, a signature is dropped where the other operand has only a narrower one.
 */
type KeptSignatures<Of extends Sides, Key> = Key extends unknown
  ? Stays<OutcomesOf<Of, Key>, never> extends true
    ? Of['rule']['left' | 'right'] extends 'none'
      ? IsWithin<Of['left'], Key> | IsWithin<Of['right'], Key> extends true
        ? Key
        : never
      : Key
    : never
  : never;

/**
 * False if the object `Of` has an index signature narrower than the key type `Key`, and none that
 * covers all of `Key`. Otherwise true.
 */
type IsWithin<Of extends Side, Key> = [Matched<Key, Of['signatures']>] extends [never]
  ? [Matched<Of['signatures'], Key>] extends [never]
    ? true
    : false
  : true;

/**
 * An object with the keys that the result of the operation `Of` has, with `?` on those that it may
 * lack. `All` is an object with both operands' keys.
 */
type ResultKeys<Of extends Sides, All> = WithRequired<
  OptionalKept<
    All,
    KeptNames<Of, NamedKeys<All>, never>,
    KeptSignatures<Of, Of['left']['signatures']> | KeptSignatures<Of, Of['right']['signatures']>
  >,
  KeptNames<Of, NamedKeys<All>, 'none'>
>;

/**
 * An object with the keys of `All` that are among the named keys `Named` or the index signatures
 * `Signature`, all optional; `0` is a filler. It is given keys and not the operands, as the
 * compiler would revisit all that those were built from for the `as` clause.
 */
type OptionalKept<All, Named, Signature> = {
  [
    Key in keyof All as Key extends Named
      ? Key
      : Key extends Signature
        ? AreNamed<Key> extends true
          ? never
          : Key
        : never
  ]?: 0;
};

/**
 * The object `Optional` with the `?` taken off the keys `RequiredKey`; `0` is a filler value.
 *
 * The keys' order and JSDoc come from `Optional`. A `Record` is used because it has no link to the
 * original properties, which the editor would otherwise list twice. `NamedKeys<Optional>` makes it
 * write each key as `Optional` does, `1` or `'1'`.
 */
type WithRequired<Optional, RequiredKey> = Optional &
  Record<RequiredKey & NamedKeys<Optional> & PropertyKey, 0>;

/**
 * The keys whose values make up the result's property `Key`: a named key alone, or an index
 * signature and the operands' named keys that it matches. `Of` describes the operation and its
 * operands. Each key is in a one-element tuple, so that `string` does not absorb the literals.
 *
 * @example EntriesUnder<PlanOf<UnionRule, { a: 1 }, Record<string, 2>, 'both'>, string>
 *   //:: [string] | ['a']
 */
export type EntriesUnder<Of extends Sides, Key extends PropertyKey> =
  AreNamed<Key> extends true
    ? [Name<Key>]
    : [Key] | AsEntries<Matched<Of['left']['names'] | Of['right']['names'], Key>>;

/**
 * Every named key and index signature of the object described by `Of`, each in a one-element tuple.
 *
 * @example EntriesOfSide<SideOf<{ a: 1; [key: symbol]: 2 }>> //:: ['a'] | [symbol]
 */
export type EntriesOfSide<Of extends Side> = AsEntries<Of['names']> | AsEntries<Of['signatures']>;

type AsEntries<Key> = Key extends unknown ? [Key] : never;
