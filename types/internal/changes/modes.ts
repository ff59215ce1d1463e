/**
 * How changes are checked. Every type in this folder takes the name of a row as its `Mode`.
 *
 * - `nested`: a plain object is merged into the old one. Else every value is whole.
 * - `markers`: `replace`, `remove` and `ifPresent` are allowed.
 * - `instances`: a type with methods takes a change to its required data.
 * - `readonly`: a `readonly` key may not be assigned.
 * - `whole`: this is inside a value that is given whole, so a marker is an error.
 * - `declared`: users write this type and read from it, so it holds nothing that only steers a check.
 * - `allows`: the row whose allowed changes are the same, so that the compiler works them out once.
 * - `unmarked`: the row for the same changes without markers.
 */
// prettier-ignore
interface Modes {
  //           nested markers instances readonly whole  declared allows   unmarked
  /** `patch` */
  flat:    Row<false, true,   false,    false,   false, false,   'flat',  'bare'>;
  /** `deepPatch` */
  deep:    Row<true,  true,   true,     false,   false, false,   'deep',  'plain'>;
  /** `deepUpdate` */
  write:   Row<true,  true,   true,     true,    false, false,   'deep',  'plain'>;
  /** In the deep functions, a branch that may be missing and so is given whole. */
  whole:   Row<true,  false,  true,     false,   true,  false,   'deep',  'plain'>;
  /** `DeepChanges` */
  plain:   Row<true,  false,  false,    false,   false, true,    'plain', 'plain'>;
  /** `DeepChangesWithMarkers` */
  marked:  Row<true,  true,   true,     false,   false, true,    'marked', 'plain'>;
  /** A tag such as `'a' | 'b'` in `patch`: the compiler splits it only where no marker is offered. */
  bare:    Row<false, false,  false,    false,   false, false,   'bare',  'bare'>;
}

interface Row<Nested, Markers, Instances, Readonly, Whole, Declared, Allows, Unmarked> {
  nested: Nested;
  markers: Markers;
  instances: Instances;
  readonly: Readonly;
  whole: Whole;
  declared: Declared;
  allows: Allows;
  unmarked: Unmarked;
}

// Each flag as the union of the rows that set it: `Mode extends Nested` costs less than a lookup.
export type Nested = RowsWith<'nested'>;
export type TakingMarkers = RowsWith<'markers'>;
export type EnteringInstances = RowsWith<'instances'>;
export type MindingReadonly = RowsWith<'readonly'>;
export type InWhole = RowsWith<'whole'>;
export type Declared = RowsWith<'declared'>;

export type Allowing<Mode> = Modes[Mode & keyof Modes]['allows'];
export type Unmarked<Mode> = Modes[Mode & keyof Modes]['unmarked'];

type RowsWith<Flag extends keyof Modes['flat']> = {
  [Mode in keyof Modes]: Modes[Mode][Flag] extends true ? Mode : never;
}[keyof Modes];
