/* The keys that can be read from a flat result while an operand is a type parameter. */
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

/** With `T extends { id: number }`, a union of `T` and `{ at: 1 }` reads as `{ id: number; at: 1 }`. */
export type OnConstraints<Using extends AnyRule, Left, Right> = ResultOfConstraint<
  EachPair<Using, EagerConstraint<Left>, EagerConstraint<Right>>,
  Left | Right
>;

type EachPair<Using extends AnyRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? OnMembers<Using, Left, Right>
    : never
  : never;

interface OnMembers<in out Using extends AnyRule, in out Left, in out Right> {
  result: {
    generic: OnGenericMember<Using, Left, Right>;
    [concrete: number]: ConcreteResult<Using, Left, Right>;
  }[CaseKey<Left | Right>];
}

/**
 * An omit of generic keys from a concrete type, as in a filter, may drop any key. That result is
 * concrete too, so a declaration can name the values that are read from it a step later.
 */
type OnGenericMember<Using extends AnyRule, Left, Right> = [
  Using,
  IsDeferred<Left, Using>,
] extends [OmitRule, false]
  ? ConcreteResult<Using, Left, Record<PropertyKey, 0>>
  : KeyByKey<Using, AsObject<Left, Using>, AsObject<Right, Using>>;

/**
 * For an operand that has no constraint to stand for it, such as `Partial<T>`: a union of
 * `Omit<T, 'at'>` and `{ at: 1 }` reads as `{ id: T['id']; at: 1 }`. It is one mapped type, as the
 * values of an intersection would multiply along a chain. Without the `as` it would pass for a `T`.
 * `keyof` of an `as` clause stays deferred, so the second part lists the keys for `Omit` and a rest.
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

/** The keys of one side, optional where the rule may drop them: all of them in a pick. */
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

type IsKept<Value, Skip, When> = [Skip] extends [never]
  ? true
  : IsAssignable<Value, Unskipped<Skip>, When>;

/** False where the right surely wins, as for `at` above. */
type IsFromLeft<Using extends AnyRule, Right, Key extends PropertyKey> = 'left' extends Using[
  'both' | 'left']
  ? Using['both'] | IsAssignable<Right, Record<Key, Unskipped<Using['rightSkip']>>, Key> extends
      'right' | true
    ? false
    : true
  : false;

/** A type parameter may have a key that its constraint lacks, which is `unknown`. */
type ReadFrom<Side, Key> =
  IsInhabited<Key & keyof Side, Key> extends true ? Lookup<[Side, Key]> : never;
