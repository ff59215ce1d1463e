import type { ArgumentList } from '../types/internal/arguments/argument.js';
import type { ItemsInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionAll } from '../types/union-all.js';
import { toItems } from './internal/arguments.js';
import type { Dict } from './internal/keys.js';
import { merge } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/**
 * Like `Object.assign({}, ...operands)`: `union` for a list of any length.
 *
 * @param operands - An array or another iterable of objects.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive, or `operands` is not iterable.
 * @see {@link union} for a fixed number of objects.
 * @example
 * const layers: { port: number }[] = [{ port: 80 }, { port: 8080 }];
 * const settings = unionAll(layers);
 * //=> { port: 8080 }
 * //:: { port?: number }
 */
export function unionAll<List extends ArgumentList, Expected = never, Inferred extends true = true>(
  operands: ItemsInContext<List, Expected>,
): Returning<UnionAll<List>, Expected, Inferred>;
export function unionAll(operands: ArgumentList): Dict {
  const where = 'unionAll: argument';
  return merge(toObjects(toItems(operands, where), `${where} 1, item`));
}
