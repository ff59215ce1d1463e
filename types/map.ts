/**
 * @file The types in the signatures of `keywise/map`. They are small and not recursive, so a user's
 * declarations can spell them out, and the package need not export them. `[…][0]` around one keeps
 * its name out of error messages.
 */

/**
 * The falsy values, which count as an empty map. It is a copy of `Absent`: an import would make the
 * build move that type into a chunk that both entry points share, whose types a user's declarations
 * can neither name nor spell out.
 */
type NoMap = undefined | null | false | 0 | 0n | '';

/** A map, or a falsy value for an empty one. */
export type MapOperand<Key = unknown, Value = unknown> = [ReadonlyMap<Key, Value> | NoMap][0];

export type KeyOf<Operand> = Operand extends ReadonlyMap<infer Key, unknown> ? Key : never;
export type ValueOf<Operand> = Operand extends ReadonlyMap<unknown, infer Value> ? Value : never;

/** The keys to pick, omit or fill in a map, as an array or a `Set`. */
export type MapKeyList<Key> = [readonly Key[] | ReadonlySet<Key>][0];

/** A source for the `update` of maps: an iterable of `[key, value]` pairs, or a falsy value. */
export type Entries<Key, Value> = Iterable<readonly [Key, Value]> | NoMap;
