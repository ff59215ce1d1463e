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

/**
 * For each pair of a left and a right member, an object whose `result` is the result of the
 * operation `Using` on that pair.
 */
type EachPair<Using extends AnyRule, Left, Right> = Left extends unknown
  ? Right extends unknown
    ? OnMembers<Using, Left, Right>
    : never
  : never;

/**
 * Holds the `result` of the operation `Using` on one member of each operand's constraint. It is
 * exact if both are concrete, and has just the readable properties if one is still generic, as
 * `Partial<T>` is.
 */
interface OnMembers<in out Using extends AnyRule, in out Left, in out Right> {
  result: {
    generic: OnGenericMember<Using, Left, Right>;
    [concrete: number]: ConcreteResult<Using, Left, Right>;
  }[CaseKey<Left | Right>];
}

/**
 * The properties that can be read from the result of `Using` where `Left` or `Right` is still
 * generic. They are usually worked out key by key.
 *
 * An omit of generic keys from a concrete type may drop any key, so it gives `Left` with all keys
 * optional. That is a concrete type, so the compiler can write what is read from it into a `.d.ts`.
 */
type OnGenericMember<Using extends AnyRule, Left, Right> = [
  Using,
  IsDeferred<Left, Using>,
] extends [OmitRule, false]
  ? ConcreteResult<Using, Left, Record<PropertyKey, 0>>
  : KeyByKey<Using, AsObject<Left, Using>, AsObject<Right, Using>>;

/**
 * The properties that can be read from the result of `Using` where an operand stays generic even in
 * its constraint, as `Partial<T>` does. A union of `Omit<T, 'at'>` and `{ at: 1 }` reads as
 * `{ id: T['id']; at: 1 }`. `All` has the keys that may stay, and `Gone` is those that an omit
 * always removes.
 *
 * All values come from the first mapped type: taken from an intersection, they would grow with each
 * merge of a chain. Its `as` clause keeps it from being wrongly assignable to `T`, but also hides
 * its keys from `Omit` and rest destructuring, so the second mapped type lists them.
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
 * An object with the keys of the operand `Side`, optional where the operation `Using` may drop
 * them: in a pick, all of them. `0` is a filler value. `Which` says which operand it is, and
 * `Other` is the other one. A key may also be dropped if its value is a `Skip`, or in an omit if it
 * is `Shared` with `Other`.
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

/**
 * Whether a `Value` can never be a `Skip`, where a type parameter counts as its constraint. `When`
 * only delays the answer until it is concrete, so that it is not decided once for all callers.
 */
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
