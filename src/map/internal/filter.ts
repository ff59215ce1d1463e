/**
 * @file Selects some of a `Map`'s entries, for the differences and intersections of `keywise/map`.
 */

/** `map.has` for a key of any type, as a type guard that narrows it to the map's key type. */
function has<Key>(map: ReadonlyMap<Key, unknown>, key: unknown): key is Key {
  return map.has(key as Key);
}

/** `map.get` without `undefined` in its type, for a key that the map is known to have. */
export function valueAt<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  return map.get(key) as Value;
}

/** The entries of `map` whose keys `other` lacks. */
export function omit<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  other: Pick<ReadonlySet<unknown>, 'has'>,
): [Key, Value][] {
  return [...map].filter(([key]) => !other.has(key));
}

/** A new map with the listed keys that `map` has, in the list's order. */
export function pick<Key, Value>(
  map: ReadonlyMap<Key, Value>,
  keys: Iterable<unknown>,
): Map<Key, Value> {
  return new Map([...keys].filter((key) => has(map, key)).map((key) => [key, valueAt(map, key)]));
}

/** A new map with the keys that both have, in the left's order, and values from `resolve`. */
export function share<LeftKey, Left, RightKey, Right, Resolved>(
  left: ReadonlyMap<LeftKey, Left>,
  right: ReadonlyMap<RightKey, Right>,
  resolve: (left: Left, right: Right, key: LeftKey & RightKey) => Resolved,
): Map<LeftKey & RightKey, Resolved> {
  const result = new Map<LeftKey & RightKey, Resolved>();
  for (const [key, value] of left) {
    if (has(right, key)) result.set(key, resolve(value, valueAt(right, key), key));
  }
  return result;
}
