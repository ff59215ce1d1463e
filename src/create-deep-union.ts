import type { DeepUnionFunction } from '../types/deep-union-function.js';
import type { KnownOptions } from '../types/internal/arguments/options.js';
import { clone } from './internal/deep/clone.js';
import { joinIntoInstance, joinObjects } from './internal/deep/merge.js';
import { readOptions } from './internal/deep/options.js';
import { mergeDeep } from './internal/deep/rules.js';
import type { Dict } from './internal/keys.js';
import { toObjects } from './internal/operands.js';

/**
 * Like lodash's `mergeWith`, set up once: returns a `deepUnion` with other rules, and types that
 * follow them.
 *
 * @param options - What to do with arrays, collections, `null` and single keys.
 * @typeParam Options - Inferred. The `Expected` and `Inferred` of the returned function are not for
 *   users.
 * @throws {TypeError} For an unknown option, value or rule.
 * @see {@link DeepUnionOptions} for the options, {@link deepUnion} for the default rules,
 *   {@link createDeepPatch} to keep the first type.
 * @example
 * const layer = createDeepUnion({ skip: 'nullish', arrays: 'unique' });
 * const config = layer({ idleMs: 900, days: ['mon'] }, { idleMs: null, days: ['mon', 'tue'] });
 * //=> { idleMs: 900, days: ['mon', 'tue'] }
 * //:: { idleMs: number; days: string[] }
 */
export function createDeepUnion<Options extends KnownOptions<Options>>(
  options: Options,
): DeepUnionFunction<Options>;
export function createDeepUnion(options: unknown): (...operands: never) => Dict {
  const { rules, clones, readsPath } = readOptions(options, {
    name: 'createDeepUnion',
    choices: {
      skip: ['undefined', 'nullish', 'nothing'],
      resolve: { accepts: (value) => typeof value === 'function', advice: 'a function' },
      remove: ['null'],
    },
    joins: { Object: joinObjects, Instance: joinIntoInstance },
  });
  return (...operands: unknown[]): Dict => {
    const result = mergeDeep(toObjects(operands, 'deepUnion: argument'), rules, !readsPath);
    return clones ? clone(result) : result;
  };
}
