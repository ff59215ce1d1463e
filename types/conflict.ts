import type { Invariant, WhileGeneric } from './internal/compiler/deferral.js';
import type { IsAny, Objects } from './internal/keys/operands.js';
import type { IsShort } from './internal/flat/concrete/key-sets.js';
import type { UnionRule } from './internal/flat/rule/rule.js';
import type { EntriesOfSide } from './internal/flat/concrete/plan.js';
import type {
  Has,
  Present,
  Regions,
  Side,
  SideOf,
  ValueIn,
} from './internal/flat/rule/presence.js';

/**
 * The type of a resolver's `'left'` value, `'right'` value or `'key'`, over all the keys that both
 * operands can have.
 *
 * @see {@link unionWith}, which calls the resolver.
 * @example
 * type Key = Conflict<{ 1: string; a: string; b: string }, { 1: number; a?: number }, 'key'>;
 * //:: '1' | 'a'
 */
export type Conflict<Left, Right, Part extends 'left' | 'right' | 'key'> =
  Left | Right extends unknown
  ? ConflictCases<Left, Right, Part>[Part extends 'key'
      ? Left | Right extends unknown
        ? never
        : 'key'
      : Part extends unknown
        ? never
        : 'generic']
  : never;

/**
 * The cases of `Conflict`. The index signature has the exact result, and two properties keep the
 * compiler from exploring all of its branches for generic types. `key` is the `'key'` part of
 * generic operands, which the results of `intersectionWhere` and `differenceWhere` contain.
 * `generic` is for a generic `Part`, as when the compiler measures the variance of `Conflict`.
 */
interface ConflictCases<in out Left, in out Right, out Part extends keyof Conflicts<Left, Right>> {
  given: Invariant<[Left, Right]>;
  get key(): WhileGeneric<
    Left | Right,
    string | symbol | (keyof Left & keyof Right & string),
    Conflicts<Left, Right>[Part]
  >;
  set key(value: WhileGeneric<Left | Right, never, Conflicts<Left, Right>[Part]>);
  get generic(): WhileGeneric<Left | Right, unknown, Conflicts<Left, Right>[Part]>;
  set generic(value: WhileGeneric<Left | Right, never, Conflicts<Left, Right>[Part]>);
  [concrete: number]: Conflicts<Left, Right>[Part];
}

/**
 * All three parts of a `Conflict`, by name. The compiler can see that an indexed access into this
 * is covariant in the part, which it cannot see of `ConflictPart`.
 */
type Conflicts<Left, Right> = {
  [Part in 'left' | 'right' | 'key']: ConflictPart<Left, Right, Part>;
};

/**
 * One part of a `Conflict`, worked out. If an operand is `any`, so are the values, and the key is
 * `string | symbol`.
 */
type ConflictPart<Left, Right, Part> = true extends IsAny<Left> | IsAny<Right>
  ? Part extends 'key'
    ? string | symbol
    : Left | Right
  : PairConflicts<Objects<Left>, Objects<Right>, Part>;

/**
 * One part of a `Conflict` for each pair of union members: by `SharedConflicts` if `IsShort` allows
 * that (literal string keys only), and else by `EntryConflicts`.
 */
type PairConflicts<Left, Right, Part> = Left extends unknown
  ? Right extends unknown
    ? IsShort<UnionRule, Left, Right> extends true
      ? SharedConflicts<Present<Left>, Present<Right>, keyof Left & keyof Right>[Part &
          ('left' | 'right' | 'key')]
      : EntryConflicts<SideOf<Left>, SideOf<Right>, Part>
    : never
  : never;

/** The three parts of a `Conflict` by plain indexed access, where `Key` is the keys of both. */
interface SharedConflicts<Left, Right, Key> {
  left: Left[Key & keyof Left];
  right: Right[Key & keyof Right];
  key: Key;
}

/**
 * One part of a `Conflict` for keys of any kind, from those that can be in both objects. Each
 * `Entry` is a named key or an index signature's key type in a one-element tuple, so that `string`
 * does not absorb the named keys.
 */
type EntryConflicts<
  Left extends Side,
  Right extends Side,
  Part,
  Entry extends [unknown] = EntriesOfSide<Left> | EntriesOfSide<Right>,
> = Entry extends unknown
  ? 'both' extends Regions[Has<Left, Entry[0]>][Has<Right, Entry[0]>]
    ? Part extends 'key'
      ? AsRuntimeKey<Entry[0]>
      : ValueIn<Part extends 'left' ? Left : Right, Entry[0]>
    : never
  : never;

/** A key as a resolver receives it at run time: a number becomes a string. */
type AsRuntimeKey<Key> = Key extends number ? `${Key}` : Key;
