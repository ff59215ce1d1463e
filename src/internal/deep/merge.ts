import type { Resolver } from '../arguments.js';
import { copyWith } from '../objects/copy.js';
import { mergesIntoInstance } from '../objects/instances.js';
import { forEachEntry, MISSING, owns, put, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { assign } from '../merge.js';
import { propertyAt } from '../objects/prototypes.js';
import { containerOf } from '../objects/containers.js';
import type { Container } from '../objects/containers.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/**
 * @file The recursive merge behind `deepUnion` and `createDeepUnion`. `Rules` say how to merge at
 * one position in the tree, and give the rules for each key below it.
 *
 * All the operands' values at a position are merged at once. Merging operands in pairs would copy
 * the first ones' nested objects again and again.
 */

/** A function that merges containers of one kind, such as arrays: all of `rights` into `left`. */
export type Join<Kind> = (left: Kind, rights: readonly Kind[], rules: Rules, walk: Walk) => unknown;

/** How to merge at one position in the tree: the options and `at` rules that apply there. */
export interface Rules {
  /** Whether a value on the right is ignored, as if its key were missing. */
  readonly isSkipped: (value: unknown) => boolean;
  /** Whether a `null` on the right deletes its key. */
  readonly removesNull: boolean;
  /** The kind of container that a value on the right is merged as; `undefined` if it is none. */
  readonly containerOfRight: (right: unknown) => Container | undefined;
  /**
   * The properties to merge from an object on the right: itself, or an instance's as a plain
   * object.
   */
  readonly fieldsOf: (right: Dict) => Dict;
  /**
   * The join for each kind of container, or `undefined` if that kind is not merged. `Instance`
   * merges a plain object on the right into a class instance on the left.
   */
  readonly joins: Readonly<Record<Container | 'Instance', Join<never> | undefined>>;
  /** Picks the result for two values that are not merged. Without it the right one wins. */
  readonly resolve: Resolver<unknown[]> | undefined;
  /** Whether an object that is on both sides can be kept unmerged, as no rule could change it. */
  readonly keepsSame: boolean;
  /** The rules for the value under a key. */
  readonly under: (key: unknown) => Rules;
}

/** A new object with the keys of `left` and all `rights`, and their values merged deeply. */
export function joinObjects(left: Dict, rights: readonly Dict[], rules: Rules, walk: Walk): Dict {
  const result = assign({}, left);
  if (rights.length === 1)
    forEachEntry(rules.fieldsOf(rights[0] as Dict), mergingInto(result, rules, walk));
  else mergeAllInto(result, rights, rules, walk);
  return result;
}

/** A copy of the instance `left`, of the same class, with `rights` merged into its properties. */
export function joinIntoInstance(
  left: Dict,
  rights: readonly Dict[],
  rules: Rules,
  walk: Walk,
): Dict {
  const entries: Entry[] = [];
  for (const [key, values] of valuesByKey(rights.map(rules.fieldsOf), rules.isSkipped)) {
    entries.push([key, mergeValues(propertyAt(left, key), values, key, rules.under(key), walk)]);
  }
  return copyWith(left, entries, rights);
}

function mergeAllInto(result: Dict, rights: readonly Dict[], rules: Rules, walk: Walk): void {
  for (const [key, values] of valuesByKey(rights.map(rules.fieldsOf), rules.isSkipped)) {
    store(result, key, mergeValues(read(result, key), values, key, rules.under(key), walk));
  }
}

/**
 * A callback that merges one property into `result`: the fast path of `mergeAllInto` for a single
 * object on the right. It builds no list for each key, which saves a third of the time.
 */
function mergingInto(result: Dict, outer: Rules, walk: Walk): (key: Key, right: unknown) => void {
  return (key, right) => {
    if (outer.isSkipped(right)) return;
    const rules = outer.under(key);
    if (typeof right !== 'object' && !rules.resolve) return put(result, key, right);
    const left = read(result, key);
    const join = joinOf(left, right, rules);
    if (join) put(result, key, descend(walk, key, join, left, [right], rules, walk));
    else store(result, key, override(left, right, key, rules, walk));
  };
}

function read(object: Dict, key: Key): unknown {
  return owns(object, key) ? object[key] : MISSING;
}

/** Groups the objects' values by key, in order, without those that are skipped. */
export function valuesByKey(
  objects: readonly Dict[],
  isSkipped: Rules['isSkipped'],
): Map<Key, unknown[]> {
  const groups = new Map<Key, unknown[]>();
  for (const object of objects) {
    forEachEntry(object, (key, value) => {
      if (!isSkipped(value)) addTo(groups, key, value);
    });
  }
  return groups;
}

/** Appends a value to the group `name`, which is created if it is new. */
export function addTo<Name>(groups: Map<Name, unknown[]>, name: Name, value: unknown): void {
  const group = groups.get(name);
  if (group) group.push(value);
  else groups.set(name, [value]);
}

/**
 * Merges each of `rights` into `left`, which are the values under `key`. `MISSING`, as `left` or as
 * the result, means that the key is not there.
 */
export function mergeValues(
  left: unknown,
  rights: readonly unknown[],
  key: unknown,
  rules: Rules,
  walk: Walk,
): unknown {
  let value = left;
  let start = 0;
  while (start < rights.length) {
    const join = joinOf(value, rights[start], rules);
    let end = start + 1;
    if (join) {
      // Consecutive values that merge with `value` go into one call of the join.
      while (end < rights.length && joinOf(value, rights[end], rules)) end += 1;
      value = descend(walk, key, join, value, rights.slice(start, end), rules, walk);
    } else {
      value = override(value, rights[start], key, rules, walk);
    }
    start = end;
  }
  return value;
}

/**
 * The join that merges two values, or `undefined` if they are not merged. They must be containers
 * of one kind, or an instance on the left and a plain object on the right.
 */
function joinOf(left: unknown, right: unknown, rules: Rules): Join<unknown> | undefined {
  if (left === MISSING || (left === right && rules.keepsSame)) return undefined;
  const kind = rules.containerOfRight(right);
  const join = kind && (rules.joins[kind] as Join<unknown> | undefined);
  if (!join || containerOf(left) === kind) return join;
  const isKept = kind === 'Object' && mergesIntoInstance(left, right as Dict);
  return isKept ? (rules.joins.Instance as Join<unknown>) : undefined;
}

/**
 * The result for two values that are not merged: `MISSING` for a `null` that deletes the key, else
 * the resolver's result if both sides have the key, else the right value.
 */
function override(left: unknown, right: unknown, key: unknown, rules: Rules, walk: Walk): unknown {
  const { removesNull, resolve } = rules;
  if (right === null && removesNull) return MISSING;
  if (resolve && left !== MISSING) return resolve(left, right, [...walk.path, key]);
  return withoutRemoved(right, key, rules, walk);
}

/**
 * The value to store for a right value that merges with nothing: the value itself, or under
 * `remove: 'null'` a copy of a plain object without its `null`s.
 */
export function withoutRemoved(right: unknown, key: unknown, rules: Rules, walk: Walk): unknown {
  if (!rules.removesNull || rules.containerOfRight(right) !== 'Object') return right;
  return descend(walk, key, copyWithoutNulls, right as Dict, rules, walk);
}

/**
 * A deep copy of a plain object without `null`s and skipped values. It does not recurse through
 * `withoutRemoved`, as one more frame per level would overflow the stack at the depth limit.
 */
function copyWithoutNulls(branch: Dict, rules: Rules, walk: Walk): Dict {
  const copy: Dict = {};
  forEachEntry(rules.fieldsOf(branch), (key, value) => {
    if (rules.containerOfRight(value) === 'Object')
      put(copy, key, descend(walk, key, copyWithoutNulls, value as Dict, rules, walk));
    else if (value !== null && !rules.isSkipped(value)) put(copy, key, value);
  });
  return copy;
}
