// These types are small and not recursive, so a consumer's declarations can
// spell them out and they need no export. A tuple around one keeps its name out of messages.

/**
 * `Absent` of `keys/operands.ts`. An import would move that file into a chunk that both entry points
 * share, whose types a consumer's declarations can neither name nor spell out.
 */
type NoMap = undefined | null | false | 0 | 0n | '';

/** A map, or a falsy value for an empty one. */
export type MapOperand<Key = unknown, Value = unknown> = [ReadonlyMap<Key, Value> | NoMap][0];

export type KeyOf<Operand> = Operand extends ReadonlyMap<infer Key, unknown> ? Key : never;
export type ValueOf<Operand> = Operand extends ReadonlyMap<unknown, infer Value> ? Value : never;

export type MapKeyList<Key> = [readonly Key[] | ReadonlySet<Key>][0];

/** What `update` writes from. */
export type Entries<Key, Value> = Iterable<readonly [Key, Value]> | NoMap;
