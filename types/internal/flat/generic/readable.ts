import type {
  EagerConstraint,
  IsAssignable,
  ResultOfConstraint,
} from '../../compiler/constraints.js';
import type { Lookup } from '../../compiler/unchecked.js';
import type { IsInhabited } from '../../compiler/unions.js';
import type { CaseKey, IsDeferred } from '../../compiler/deferral.js';
import type { KeyFlags, KeysOfAny, OptionalFlags, RequiredKeys } from '../../keys/keys.js';
import type { AsObject } from '../../keys/operands.js';
import type { ConcreteResult } from '../concrete/paths.js';
import type { Unskipped, Without } from '../rule/presence.js';
import type { AnyRule, OmitRule, ResolvedBy } from '../rule/rule.js';

/**
 * @file The properties that can be read from a flat result while an operand is a type parameter.
 */

/**
 * The result of the rule `Using` on the operands' constraints. With `T extends { id: number }`, a
 * union of `T` and `{ at: 1 }` reads as `{ id: number; at: 1 }`.
 *
 * @example OnConstraints<UnionRule, { id: number }, { at: 1 }> //:: { id: number; at: 1 }
 */
export type OnConstraints<Using extends AnyRule, Left, Right> = ResultOfConstraint<
  EachPair<Using, EagerConstraint<Left>, EagerConstraint<Right>>,
  Left | Right
>;

/** `OnMembers` for each pair of a left and a right member. */
type EachPair<Using extends AnyRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? OnMembers<Using, Left, Right>
    : never
  : never;

/**
 * Holds the `result` for one member of each operand's constraint: the exact one if both are
 * concrete, and `OnGenericMember` if one is still generic, as `Partial<T>` is.
 */
interface OnMembers<in out Using extends AnyRule, in out Left, in out Right> {
  result: {
    generic: OnGenericMember<Using, Left, Right>;
    [concrete: number]: ConcreteResult<Using, Left, Right>;
  }[CaseKey<Left | Right>];
}

/**
 * The readable properties where a member is still generic: usually `KeyByKey`. An omit of generic
 * keys from a concrete type, as in a filter, may drop any key, so all become optional. That result
 * is concrete, so an emitted declaration can name the values that a later step reads from it.
 */
type OnGenericMember<Using extends AnyRule, Left, Right> = [
  Using,
  IsDeferred<Left, Using>,
] extends [OmitRule, false]
  ? ConcreteResult<Using, Left, Record<PropertyKey, 0>>
  : KeyByKey<Using, AsObject<Left, Using>, AsObject<Right, Using>>;

/**
 * The readable properties for an operand that no constraint can stand for, such as `Partial<T>`. A
 * union of `Omit<T, 'at'>` and `{ at: 1 }` reads as `{ id: T['id']; at: 1 }`. `All` has the keys
 * that may stay, and `Gone` is those that an omit always removes.
 *
 * The values come from one mapped type, as those of an intersection would multiply along a chain.
 * Without the key remapping it would be assignable to `T`. With it, its `keyof` stays deferred, so
 * the second part lists the keys for `Omit` and for rest destructuring.
 */
type KeyByKey<
  Using extends AnyRule,
  Left,
  Right,
  All = Staying<Using, 'left', Left, Right> & Staying<Using, 'right', Right, Left>,
  Gone = Using extends OmitRule ? RequiredKeys<Right> : never,
> = {
  -readonly [Key in keyof All as IsInhabited<Exclude<Key, Gone>, Key> extends true ? Key : never]:
    | (IsFromLeft<Using, Right, Key> extends true ? ReadFrom<Left, Key> : never)
    | ('right' extends Using['both' | 'right']
        ? Without<ReadFrom<Right, Key>, Using['rightSkip']>
        : never)
    | ResolvedBy<Using>;
} & {
  [Key in Using extends OmitRule ? Exclude<keyof Left, Gone> : keyof Left | keyof Right]?: unknown;
};

/**
 * An object with the keys of the operand `Side`, optional where the rule may drop them: in a pick,
 * all of them. `Which` says which operand it is, and `Other` is the other one.
 */
type Staying<
  Using extends AnyRule,
  Which extends 'left' | 'right',
  Side,
  Other,
  Skip = Using[`${Which}Skip`],
  Shared = 'none' extends Using['both'] ? KeysOfAny<Other> : never,
> = 'none' extends Using[Which]
  ? OptionalFlags<Side>
  : [(Using['both'] & 'none') | Skip] extends [never]
    ? KeyFlags<Side>
    : Partial<Record<keyof Side, 0>> & {
        [
          Key in keyof Side as IsKept<Side[Key], Skip, Key> extends true
            ? Exclude<Key, Shared>
            : never
        ]: 0;
      };

/** Whether a `Value` is never skipped, judged by its constraint. `When` is as in `IsInhabited`. */
type IsKept<Value, Skip, When> = [Skip] extends [never]
  ? true
  : IsAssignable<Value, Unskipped<Skip>, When>;

/**
 * Whether the result's `Key` can have the left's value. It cannot if the rule never takes one, or
 * if the right wins shared keys and always has this one, with a value that is not skipped.
 */
type IsFromLeft<Using extends AnyRule, Right, Key extends PropertyKey> = 'left' extends Using[
  'both' | 'left']
  ? Using['both'] | IsAssignable<Right, Record<Key, Unskipped<Using['rightSkip']>>, Key> extends
      'right' | true
    ? false
    : true
  : false;

/**
 * `Side[Key]`, or `never` if `Side` cannot have the key. A type parameter may have a key that its
 * constraint lacks, which reads as `unknown`.
 */
type ReadFrom<Side, Key> =
  IsInhabited<Key & keyof Side, Key> extends true ? Lookup<[Side, Key]> : never;
