/**
 * @file The settings for checking changes. Each mode is a row of flags in `Modes`. Where a type has
 * a parameter `Mode`, that is the name of a row, such as `'deep'`.
 */

/**
 * The settings for checking changes: one row of flags for each mode, by name. The columns are:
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
   * `patch` without markers. The compiler accepts `{ tag: 'a' | 'b' }` for a union of
   * `{ tag: 'a' }` and `{ tag: 'b' }` only if those `tag`s include no marker types.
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
  /** Whether it is for a type that users write, which omits members that only calls need. */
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
 * The modes in which a nested object with methods, such as a class instance, can be changed in
 * part, by giving some of its required properties that are no functions.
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
 * The mode to use in place of `Mode` when computing which changes an object allows. Modes that
 * allow the same changes map to the same name, so that the compiler computes those only once.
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
 * The names of the modes whose row in the table `Modes` has `true` for `Flag`. Testing a mode
 * against such a union, as in `Mode extends Nested`, compiles faster than looking its flag up.
 */
type RowsWith<Flag extends keyof Modes['flat']> = {
  [Mode in keyof Modes]: Modes[Mode][Flag] extends true ? Mode : never;
}[keyof Modes];
