import type { Conflict } from '../types/conflict.js';
import type { ArgumentList } from '../types/internal/arguments/argument.js';
import type {
  ItemsInContext,
  Returning,
  ValueContext,
} from '../types/internal/arguments/expected.js';
import type { Operand } from '../types/operand.js';
import type { UnionAllWith } from '../types/union-all-with.js';
import { toItems, toFunction } from './internal/arguments.js';
import type { Resolver } from './internal/arguments.js';
import type { Dict, Key } from './internal/keys.js';
import { mergeWith } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/** The union of the operand types in an iterable. */
type Item<List> = List extends Iterable<infer Element extends Operand> ? Element : never;

/**
 * `unionWith` for any number of objects.
 *
 * @param operands - An array or another iterable of objects.
 * @param resolve - Gets the left value, the right value and the key, and returns the value to keep.
 *   Its result comes back as `left`, so annotate `left` to return another type.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `resolve` is no function.
 * @see {@link unionWith} for two objects.
 * @example
 * const days: Record<string, number>[] = [{ home: 2 }, { home: 3, shop: 1 }];
 * const totals = unionAllWith(days, (a, b) => a + b);
 * //=> { home: 5, shop: 1 }
 * //:: { [key: string]: number }
 */
export function unionAllWith<
  List extends ArgumentList,
  Resolved = Conflict<Item<List>, Item<List>, 'right'>,
  Expected = never,
  Inferred extends true = true,
>(
  operands: ItemsInContext<List, Expected>,
  resolve: (
    left: Conflict<Item<List>, Item<List>, 'right'> | Resolved,
    right: Conflict<Item<List>, Item<List>, 'right'>,
    key: Conflict<Item<List>, Item<List>, 'key'>,
    // The expected type is a contextual type for the result during inference, and then `never`.
    // `left` may have fixed `Resolved` already, and the result is checked against that alone.
  ) => Resolved | Returning<never, ValueContext<Expected>, Inferred>,
): Returning<UnionAllWith<List, Resolved>, Expected, Inferred>;
// The implementation is generic to be compatible with the overload: the compiler compares them with
// `any` for `List`, which makes the resolver's parameters `never`.
export function unionAllWith<Resolve extends Resolver<Key>>(
  operands: ArgumentList,
  resolve: Resolve,
): Dict {
  const where = 'unionAllWith: argument';
  const decide = toFunction(resolve, where, 1);
  return mergeWith(toObjects(toItems(operands, where), `${where} 1, item`), decide);
}
