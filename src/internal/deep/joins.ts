import { MISSING } from '../keys.js';
import type { Key } from '../keys.js';
import { hasProperty } from '../objects/prototypes.js';
import { addTo, mergeValues, withoutRemoved } from './merge.js';
import type { Join, Rules } from './merge.js';
import type { Walk } from './walk.js';

/**
 * @file The joins for arrays, `Set`s and `Map`s: the functions that merge them under the options
 * `arrays` and `collections`, and the rule `byKey`.
 */

type AnyMap = ReadonlyMap<unknown, unknown>;

function concat(left: Iterable<unknown>, rights: readonly Iterable<unknown>[]): unknown[] {
  return [left, ...rights].flatMap((items) => [...items]);
}

/** Concatenates the lists from last to first. The items of each keep their order. */
function prepend(left: Iterable<unknown>, rights: readonly Iterable<unknown>[]): unknown[] {
  return concat([], [left, ...rights].reverse());
}

export function joinSets(
  left: Iterable<unknown>,
  rights: readonly Iterable<unknown>[],
): Set<unknown> {
  return new Set(concat(left, rights));
}

function concatUnique(left: Iterable<unknown>, rights: readonly Iterable<unknown>[]): unknown[] {
  return [...joinSets(left, rights)];
}

/** A new `Map` with the keys of all, where the values of a repeated key are merged deeply. */
export function joinMaps(
  left: AnyMap,
  rights: readonly AnyMap[],
  rules: Rules,
  walk: Walk,
): AnyMap {
  const incoming = new Map<unknown, unknown[]>();
  for (const map of rights) {
    for (const [key, value] of map) {
      if (!rules.isSkipped(value)) addTo(incoming, key, value);
    }
  }
  const result = new Map(left);
  for (const [key, values] of incoming) {
    const old = result.has(key) ? result.get(key) : MISSING;
    const value = mergeValues(old, values, key, rules.under(key), walk);
    if (value === MISSING) result.delete(key);
    else result.set(key, value);
  }
  return result;
}

/**
 * The join of `byKey(name)`. Each item on the right merges, by `itemRules`, into the first item
 * that has the same value under `name`, or is appended if there is none.
 */
export function joinByKey(name: Key, itemRules: Rules): Join<readonly unknown[]> {
  const idOf = (item: unknown): unknown =>
    typeof item === 'object' && item !== null && hasProperty(item, name)
      ? Reflect.get(item, name)
      : undefined;

  return (left, rights, rules, walk) => {
    const items: unknown[] = [];
    const places = new Map<unknown, number>();
    const append = (item: unknown, id: unknown): void => {
      if (id !== undefined && !places.has(id)) places.set(id, items.length);
      items.push(item);
    };
    for (const item of left) append(item, idOf(item));

    const matches = new Map<number, unknown[]>();
    for (const item of concat([], rights)) {
      const id = idOf(item);
      const place = places.get(id);
      if (place === undefined) append(withoutRemoved(item, items.length, rules, walk), id);
      else addTo(matches, place, item);
    }
    for (const [place, others] of matches) {
      items[place] = mergeValues(items[place], others, place, itemRules, walk);
    }
    return items;
  };
}

/** The join for each value of the option `arrays`. `replace` has none, so the right array wins. */
export const ARRAY_JOINS = { replace: undefined, concat, prepend, unique: concatUnique };
