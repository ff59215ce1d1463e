/*
 * The deep engine. `Rules` say what happens at one place, and lead to the rules under each key.
 *
 * All the values that meet at a place are merged at once. Merging operands
 * in pairs would copy the first ones' branches again and again.
 */
import type { Resolver } from '../arguments.js';
import { copyWith } from '../objects/copy.js';
import { keepsItsData } from '../objects/instances.js';
import { forEachEntry, MISSING, owns, put, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { assign } from '../merge.js';
import { propertyAt } from '../objects/prototypes.js';
import { containerOf } from '../objects/containers.js';
import type { Container } from '../objects/containers.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** Merges containers of one kind. */
export type Join<Kind> = (left: Kind, rights: readonly Kind[], rules: Rules, walk: Walk) => unknown;

export interface Rules {
  /** Whether a value of the right counts as absent. */
  readonly isSkipped: (value: unknown) => boolean;
  /** Whether a `null` of the right deletes its key. */
  readonly removesNull: boolean;
  /** The kind of container that a value of the right counts as. */
  readonly kindOf: (right: unknown) => Container | undefined;
  /** The keys and values of a right that counts as an object. */
  readonly fieldsOf: (right: Dict) => Dict;
  /** How each kind of container merges, if it does, and how an object merges into an instance. */
  readonly joins: Readonly<Record<Container | 'Instance', Join<never> | undefined>>;
  /** Decides two values that do not merge. Without it the right wins. */
  readonly resolve: Resolver<unknown[]> | undefined;
  /**
   * Whether the same object on both sides can be kept as it is, because no rule could change it.
   */
  readonly keepsSame: boolean;
  readonly under: (key: unknown) => Rules;
}

/** A new object with the keys of all, and their values merged. */
export function joinObjects(left: Dict, rights: readonly Dict[], rules: Rules, walk: Walk): Dict {
  const result = assign({}, left);
  if (rights.length === 1)
    forEachEntry(rules.fieldsOf(rights[0] as Dict), mergingInto(result, rules, walk));
  else mergeAllInto(result, rights, rules, walk);
  return result;
}

/** A copy of an instance, with the rights merged into what it shows. */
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

/** `mergeAllInto` for one object's entries. Without lists, the usual call saves a third. */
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

/** The objects' values that are not skipped, by key. */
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

export function addTo<Name>(groups: Map<Name, unknown[]>, name: Name, value: unknown): void {
  const group = groups.get(name);
  if (group) group.push(value);
  else groups.set(name, [value]);
}

/**
 * The value under `key` once each of `rights` is merged into `left`; `MISSING` if there is none.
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
      // A run of containers is joined at once.
      while (end < rights.length && joinOf(value, rights[end], rules)) end += 1;
      value = descend(walk, key, join, value, rights.slice(start, end), rules, walk);
    } else {
      value = override(value, rights[start], key, rules, walk);
    }
    start = end;
  }
  return value;
}

/** How two values merge, if they do: containers of one kind, or an instance and a branch. */
function joinOf(left: unknown, right: unknown, rules: Rules): Join<unknown> | undefined {
  if (left === MISSING || (left === right && rules.keepsSame)) return undefined;
  const kind = rules.kindOf(right);
  const join = kind && (rules.joins[kind] as Join<unknown> | undefined);
  if (!join || containerOf(left) === kind) return join;
  const isKept = kind === 'Object' && keepsItsData(left, right as Dict);
  return isKept ? (rules.joins.Instance as Join<unknown>) : undefined;
}

/** What a value of the right gives where it does not merge with the left's. */
function override(left: unknown, right: unknown, key: unknown, rules: Rules, walk: Walk): unknown {
  const { removesNull, resolve } = rules;
  if (right === null && removesNull) return MISSING;
  if (resolve && left !== MISSING) return resolve(left, right, [...walk.path, key]);
  return withoutRemoved(right, key, rules, walk);
}

/** A value that merges with nothing. It is shared, unless `remove` has to copy it without its `null`s. */
export function withoutRemoved(right: unknown, key: unknown, rules: Rules, walk: Walk): unknown {
  if (!rules.removesNull || rules.kindOf(right) !== 'Object') return right;
  return descend(walk, key, copyWithoutNulls, right as Dict, rules, walk);
}

/** It calls itself directly, as the stack has no room for more frames at the greatest depth. */
function copyWithoutNulls(branch: Dict, rules: Rules, walk: Walk): Dict {
  const copy: Dict = {};
  forEachEntry(rules.fieldsOf(branch), (key, value) => {
    if (rules.kindOf(value) === 'Object')
      put(copy, key, descend(walk, key, copyWithoutNulls, value as Dict, rules, walk));
    else if (value !== null && !rules.isSkipped(value)) put(copy, key, value);
  });
  return copy;
}
