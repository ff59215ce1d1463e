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
 * Two cases keep the compiler from going down every path for generic operands: their `key`, which
 * the filters' results hold, and a generic `Part`, with which this alias's variance is measured.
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

/** A lookup in this is covariant in the part, which the compiler cannot see of `ConflictPart`. */
type Conflicts<Left, Right> = {
  [Part in 'left' | 'right' | 'key']: ConflictPart<Left, Right, Part>;
};

type ConflictPart<Left, Right, Part> = true extends IsAny<Left> | IsAny<Right>
  ? Part extends 'key'
    ? string | symbol
    : Left | Right
  : PairConflicts<Objects<Left>, Objects<Right>, Part>;

type PairConflicts<Left, Right, Part> = Left extends unknown
  ? Right extends unknown
    ? IsShort<UnionRule, Left, Right> extends true
      ? SharedConflicts<Present<Left>, Present<Right>, keyof Left & keyof Right>[Part &
          ('left' | 'right' | 'key')]
      : EntryConflicts<SideOf<Left>, SideOf<Right>, Part>
    : never
  : never;

interface SharedConflicts<Left, Right, Key> {
  left: Left[Key & keyof Left];
  right: Right[Key & keyof Right];
  key: Key;
}

type EntryConflicts<
  Left extends Side,
  Right extends Side,
  Part,
  Entry extends [unknown] = EntriesOfSide<Left> | EntriesOfSide<Right>,
> = Entry extends unknown
  ? 'both' extends Regions[Has<Left, Entry[0]>][Has<Right, Entry[0]>]
    ? Part extends 'key'
      ? AsHanded<Entry[0]>
      : ValueIn<Part extends 'left' ? Left : Right, Entry[0]>
    : never
  : never;

type AsHanded<Key> = Key extends number ? `${Key}` : Key;
