import type { Argument } from '../types/internal/arguments/argument.js';
import type { AllInContext, Returning } from '../types/internal/arguments/expected.js';
import type { UnionView } from '../types/union-view.js';
import { has, keysOf, put, withoutPrototype } from './internal/keys.js';
import type { Dict, Key } from './internal/keys.js';
import { merge } from './internal/merge.js';
import { toObjects } from './internal/operands.js';

/**
 * Like Python's `ChainMap`: a read-only `union` that copies nothing, so it shows later changes to
 * its operands.
 *
 * @param operands - The objects, from left to right. A falsy value counts as an empty one.
 * @typeParam Expected - Not for users: it brings the expected type to the arguments.
 * @typeParam Inferred - Not for users.
 * @throws {TypeError} If an operand is an array, a collection, a promise, a date, a function or a
 *   truthy primitive. A write to the view throws too.
 * @see {@link union} for a copy.
 * @example
 * const flags = { port: 80 };
 * const view = unionView({ host: 'localhost', port: 1 }, flags);
 * //:: { readonly host: string; readonly port: number }
 * flags.port = 8080;
 * const port = view.port;
 * //=> 8080
 */
export function unionView<
  List extends readonly Argument[],
  Expected = never,
  Inferred extends true = true,
>(...operands: AllInContext<List, Expected>): Returning<UnionView<List>, Expected, Inferred>;
export function unionView(...operands: readonly Argument[]): Dict {
  const objects = toObjects(operands, 'unionView: argument');
  const rightFirst = [...objects].reverse();
  const ownerOf = (key: Key): Dict | undefined => rightFirst.find((object) => has(object, key));
  // The proxy's target. `console.log` bypasses the traps and prints the target, so this hook makes
  // it print the merged object.
  const printable = {
    [Symbol.for('nodejs.util.inspect.custom')]: (): Dict => merge(objects),
  };

  const traps: ProxyHandler<object> = {
    get(_, key, view): unknown {
      const owner = ownerOf(key);
      return owner ? owner[key] : Reflect.get({}, key, view);
    },
    has: (_, key): boolean => key in {} || !!ownerOf(key),
    ownKeys(): Key[] {
      // Collecting the keys in an object removes repeats, and orders them as `union` does.
      const ordered: Dict = {};
      for (const key of objects.flatMap(keysOf)) put(ordered, key, 0);
      return keysOf(ordered);
    },
    // Describes each key as an accessor, so that listing the keys runs none of the operands'
    // getters.
    getOwnPropertyDescriptor: (_, key): PropertyDescriptor | undefined =>
      ownerOf(key) &&
      withoutPrototype({
        get: (): unknown => ownerOf(key)?.[key],
        enumerable: true,
        configurable: true,
      }),
    set: refuseWrite,
    defineProperty: refuseWrite,
    deleteProperty: refuseWrite,
    setPrototypeOf: refuseWrite,
    preventExtensions: refuseWrite,
  };
  return new Proxy<Dict>(printable, withoutPrototype(traps));
}

function refuseWrite(): never {
  throw new TypeError('unionView: read-only; use union for a copy');
}
