import type { DeepPatchFunction } from '../types/deep-patch-function.js';
import type { DeepPatchOptions } from '../types/deep-patch-options.js';
import type { ObjectArgument } from '../types/internal/arguments/argument.js';
import type { Message } from '../types/internal/arguments/refusals.js';
import type { Checked } from '../types/internal/compiler/checked.js';
import { clone } from './internal/deep/clone.js';
import { applyLayers } from './internal/deep/layers.js';
import { readOptions } from './internal/deep/options.js';
import { startWalk } from './internal/deep/walk.js';
import type { Dict } from './internal/keys.js';
import { copyWith } from './internal/objects/copy.js';
import { toChanges } from './internal/objects/markers.js';
import { requireObject } from './internal/operands.js';

/**
 * Like `createDefu`, for layered configuration: returns a `deepPatch` with other rules, which takes
 * a `Config` and layers of changes, and gives a `Config`.
 *
 * @param options - What to do with arrays, collections, instances, `null` and single keys.
 * @typeParam Config - The type of the base and of the result. It is required.
 * @throws {TypeError} For an unknown option, value or rule.
 * @see {@link DeepPatchOptions} for the options, {@link createDeepUnion} to compute a new type.
 * @example
 * type Config = { port: number; plugins: string[] };
 * const layer = createDeepPatch<Config>({ at: { plugins: 'prepend', port: (old, next) => next || old } });
 * const config = layer({ port: 80, plugins: ['log'] }, { port: 0, plugins: ['auth'] });
 * //=> { port: 80, plugins: ['auth', 'log'] }
 * //:: Config
 */
export function createDeepPatch<Config extends ObjectArgument = never>(
  options: Checked<
    [Config] extends [never] ? 'missing' : never,
    DeepPatchOptions<Config>,
    Message<'noConfig'>
  >,
): DeepPatchFunction<Config>;
export function createDeepPatch(options: unknown): (base: never, ...layers: never) => Dict {
  const name = 'createDeepPatch';
  const where = `${name}: argument`;
  const { rules, clones } = readOptions(options, {
    name,
    choices: { skip: ['undefined', 'nullish'] },
    joins: { Object: applyLayers, Instance: applyLayers },
  });
  return (base: unknown, ...layers: unknown[]): Dict => {
    const object = requireObject(base, where);
    const checked = layers.map((each, index) => toChanges(each, where, index + 1));
    const result = applyLayers(object, checked, rules, startWalk(name));
    return clones ? clone(result, copyWith(result, [], [])) : result;
  };
}
