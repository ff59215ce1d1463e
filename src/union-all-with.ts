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
import { mergeWith } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

type Item<List> = List extends Iterable<infer Element extends Operand> ? Element : never;

/**
 * `unionWith` folded over a list. What `resolve` returns comes back as its
 * `left`, so annotate `left` to return something other than the values' type.
 *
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
    // `left` may have fixed `Resolved` already, so the context goes before the result is checked.
  ) => Resolved | Returning<never, ValueContext<Expected>, Inferred>,
): Returning<UnionAllWith<List, Resolved>, Expected, Inferred>;
export function unionAllWith(operands: unknown, resolve: unknown): unknown {
  const where = 'unionAllWith: argument';
  const decide = toFunction(resolve, where, 1);
  return mergeWith(toObjects(toItems(operands, where), `${where} 1, item`), decide);
}
