import type { Combine } from './internal/flat/combine.js';
import type { UnionRule } from './internal/flat/rule/rule.js';

/**
 * @file For plain objects, `Union` comes to this, flattened. The rest of the work is for unions,
 * index signatures, number keys, absent operands and type parameters.
 *
 * type PlainUnion<Left, Right, Keys = { [K in keyof Left]: 0 } & { [K in keyof Right]: 0 }> = {
 *   [Key in keyof Keys]:
 *     | Right[Key & keyof Right]
 *     | (Right extends Record<Key, unknown> ? never : Left[Key & keyof Left]);
 * };
 */

/**
 * Like `Left & Right`, but where both have a key the right one wins, as in a spread.
 *
 * @see {@link union} for the function, {@link DeepUnion} for nested objects.
 * @example
 * type Merged = Union<{ id: number; name: string }, { id: string; admin?: true }>;
 * //:: { id: string; name: string; admin?: true }
 */
export type Union<Left, Right> = Left | Right extends unknown
  ? Combine<UnionRule, Left, Right>
  : never;
