/**
 * @file The settings for checking changes. Each mode is a row of flags in `Modes`. Where a type has
 * a parameter `Mode`, that is the name of a row, such as `'deep'`.
 */

/**
 * The table of modes, by name. `Row` explains the columns, which are:
 *
 * nested, markers, instances, readonly, whole, declared, allows and unmarked.
 */
// prettier-ignore
interface Modes {
  /** `patch` */
  flat:      Row<false, true,  false, false, false, false, 'flat',      'flatPlain'>;
  /** `deepPatch` */
  deep:      Row<true,  true,  true,  false, false, false, 'deep',      'plain'>;
  /** `deepUpdate` */
  write:     Row<true,  true,  true,  true,  false, false, 'deep',      'plain'>;
  /**
   * In the deep functions, inside an object that must be complete, as the old one may be missing.
   */
  whole:     Row<true,  false, true,  false, true,  false, 'deep',      'plain'>;
  /** `DeepChanges`, and the deep modes without their markers. */
  plain:     Row<true,  false, false, false, false, true,  'plain',     'plain'>;
  /** `DeepChangesWithMarkers` */
  marked:    Row<true,  true,  true,  false, false, true,  'marked',    'plain'>;
  /**
   * `patch` without markers. The compiler matches a discriminant such as `'a' | 'b'` to several
   * members of a union only if their discriminants include no marker types.
   */
  flatPlain: Row<false, false, false, false, false, false, 'flatPlain', 'flatPlain'>;
}

/** The settings of one mode of checking changes. */
interface Row<Nested, Markers, Instances, Readonly, Whole, Declared, Allows, Unmarked> {
  /** Whether a plain object is merged into the old one. If not, every value is stored as it is. */
  nested: Nested;
  /** Whether `replace`, `remove` and `ifPresent` are allowed. */
  markers: Markers;
  /** Whether a nested type with methods takes a partial change to its required data properties. */
  instances: Instances;
  /** Whether assigning a `readonly` key is an error. */
  readonly: Readonly;
  /** Whether this is inside a value that is stored as it is, where a marker is an error. */
  whole: Whole;
  /** Whether users write this type and read from it, so it omits what only steers a check. */
  declared: Declared;
  /** The mode that allows the same changes. Modes share one, so that those are computed once. */
  allows: Allows;
  /** The mode for the same changes without markers. */
  unmarked: Unmarked;
}

/**
 * The modes that merge a nested plain object into the old one: all but those of `patch`.
 *
 * @example Extract<'flat' | 'deep', Nested> //:: 'deep'
 */
export type Nested = RowsWith<'nested'>;
/**
 * The modes that allow `replace`, `remove` and `ifPresent`.
 *
 * @example TakingMarkers //:: 'flat' | 'deep' | 'write' | 'marked'
 */
export type TakingMarkers = RowsWith<'markers'>;
/**
 * The modes in which a nested type with methods takes a partial change to its required data.
 *
 * @example EnteringInstances //:: 'deep' | 'write' | 'whole' | 'marked'
 */
export type EnteringInstances = RowsWith<'instances'>;
/**
 * The modes in which assigning a `readonly` key is an error: that of `deepUpdate`.
 *
 * @example MindingReadonly //:: 'write'
 */
export type MindingReadonly = RowsWith<'readonly'>;
/**
 * The modes for the inside of a value that is stored as it is, where a marker is an error.
 *
 * @example InWhole //:: 'whole'
 */
export type InWhole = RowsWith<'whole'>;
/**
 * The modes of the types that users write: `DeepChanges` and `DeepChangesWithMarkers`.
 *
 * @example Declared //:: 'plain' | 'marked'
 */
export type Declared = RowsWith<'declared'>;

/**
 * The mode under which the allowed changes of `Mode` are computed. Modes that allow the same
 * changes share one, so that the compiler computes those once.
 *
 * @example Allowing<'write'> //:: 'deep'
 */
export type Allowing<Mode> = Modes[Mode & keyof Modes]['allows'];
/**
 * The mode that is like `Mode`, but allows no markers.
 *
 * @example Unmarked<'deep'> //:: 'plain'
 */
export type Unmarked<Mode> = Modes[Mode & keyof Modes]['unmarked'];

/**
 * The names of the modes in which `Flag` is `true`. Each flag has such a union, because a test such
 * as `Mode extends Nested` costs less than a lookup in the table.
 */
type RowsWith<Flag extends keyof Modes['flat']> = {
  [Mode in keyof Modes]: Modes[Mode][Flag] extends true ? Mode : never;
}[keyof Modes];
