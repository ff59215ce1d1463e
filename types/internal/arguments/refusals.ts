/**
 * @file The sentences of the compile errors. A wrong value is checked against a string literal
 * type, so that the compiler prints the sentence as the type that it expected.
 */

/**
 * The text of each error, by name. The types use only the names, so a sentence can be reworded
 * freely. Most continue a subject such as "the key 'a'", which `Refusal` puts before them.
 */
interface Sentences {
  notInBase: 'is not in the base';
  notInLeft: 'is not in the left operand';
  notInObject: 'is not in the object';
  notAmong: 'is not in the object, which has';
  notAnOption: 'is not an option';
  clashes: "cannot go with skip: 'nullish'";
  repeated: 'is in an earlier operand too';
  readonly: 'is readonly';
  required: 'is required, so it cannot be removed';
  mayBeMissing: 'may be missing or null, so give its branch whole, or use ifPresent';
  hasMethods: 'has methods, so change only its required data, or give it whole';
  notPlain: 'would be replaced by a value that is no plain object';
  holdsArray: 'holds an array, which is replaced whole; to change an item, use map';
  holdsNoBranch: 'holds no branch for ifPresent to change';
  holdsNoObject: 'holds no object; use true';
  holdsLeaf: 'holds a Map, a Set or another value that no mask can enter; use true';
  markerInWhole: 'is in a branch that is given whole, where no marker can be';
  takesChanges: 'takes an object of changes';
  breaksUnion: 'cannot change without breaking the union; give a whole member, or narrow it and write replace(patch(narrowed, changes))';
  mixesUnion: 'is a union into which this value cannot be merged safely; to set it whole, use replace';
  takesFunction: 'takes only a function as its rule';
  takesRules: 'takes a function, or rules for its keys';
  takesReplace: 'takes replace, a function, or rules for any keys that it has';
  takesJoin: 'takes replace, concat, prepend, unique, byKey with a key of its items, or a function';
  holdsTuple: 'holds a tuple, which the option arrays would join; give it the rule replace';
  /** This sentence and those after it name no key, and are used through `Message`. */
  noConfig: 'name the type, as in createDeepPatch<Config>(options)';
  changesType: 'this option can change the type; use createDeepUnion';
  nullBase: 'the base may be null or undefined; check it first';
  keyWithoutList: 'write the keys as a list, as in [key]';
  listAsMask: 'write the keys as a mask, as in { key: true }';
  holdsMarker: 'a value that is given whole can hold no marker';
  computedKey: 'a computed key needs a value that fits every key that it can reach; for a union of keys write fromKeys([key], value); narrow any other string first, or take <K extends keyof Base>(key: K, value: Base[K])';
}

/** The name of an error sentence, such as `'notInBase'`. */
export type Reason = keyof Sentences;

/**
 * The error sentence `Why` about `Key`, as a string literal type that rejects the given `Value`. If
 * `Value` is `any`, which is assignable to every string, it is `never` instead.
 *
 * @example Refusal<'id', 'readonly'> //:: "keywise: the key 'id' is readonly"
 */
export type Refusal<Key, Why extends Reason, Value = 0> = 0 extends 1 & Value
  ? never
  : `keywise: ${KeyName<Key>} ${Sentences[Why]}`;

/**
 * The error sentence `Why` as a string literal type, for an error that names no key.
 *
 * @example Message<'keyWithoutList'> //:: 'keywise: write the keys as a list, as in [key]'
 */
export type Message<Why extends Reason> = `keywise: ${Sentences[Why]}`;

/**
 * A pattern that matches the `Refusal` of any key for the reason `Why`, to test for that error.
 *
 * @example (Refusal<'id', 'readonly'> extends RefusalFor<'readonly'> ? true : false) //:: true
 */
export type RefusalFor<Why extends Reason> = `${string} ${Sentences[Why]}`;

/**
 * The words for `Key` in an error sentence. `never` stands for the base object itself.
 *
 * @example KeyName<'id'> | KeyName<string> //:: "the key 'id'" | 'the computed key'
 */
export type KeyName<Key> = [Key] extends [never]
  ? 'the base'
  : Key extends string | number
    ? Extract<string, Key> | Extract<number, Key> extends never
      ? `the key '${Key}'`
      : 'the computed key'
    : 'a symbol key';
