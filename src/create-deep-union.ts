import type { DeepOptions } from '../types/deep-options.js';
import type { DeepUnionAll } from '../types/deep-union.js';
import type { KnownOptions } from '../types/internal/deep-rule.js';
import type { Operand } from '../types/operand.js';
import { clone } from './internal/clone.js';
import { mergeDeep } from './internal/deep.js';
import { owns } from './internal/keys.js';
import { requireObject } from './internal/operands.js';

const CHOICES: Record<string, unknown[]> = {
  skip: ['undefined', 'nullish', 'nothing'],
  arrays: ['replace', 'concat', 'unique'],
  collections: ['replace', 'merge'],
  clone: [false, true],
  resolve: ['a function'],
};

/**
 * A `deepUnion` with other rules, and types that follow them.
 *
 * @example
 * const layer = createDeepUnion({ skip: 'nullish', arrays: 'unique' });
 * const config = layer({ idleMs: 900, days: ['mon'] }, { idleMs: null, days: ['mon', 'tue'] });
 * //=> { idleMs: 900, days: ['mon', 'tue'] }
 * //:: { idleMs: number; days: string[] }
 */
export function createDeepUnion<Options extends KnownOptions<Options>>(
  options: Options,
): <List extends readonly Operand[]>(...operands: List) => DeepUnionAll<List, Options>;
export function createDeepUnion(options: unknown): unknown {
  const rules = toOptions(options);
  return (...operands: unknown[]): unknown => {
    const result = mergeDeep(operands, rules);
    return rules.clone ? clone(result) : result;
  };
}

/** A checked copy, so that a later change to the caller's object has no effect. */
function toOptions(given: unknown): DeepOptions {
  const where = 'createDeepUnion: argument';
  const options = { ...requireObject(given, where) };
  for (const [name, value] of Object.entries(options)) {
    const choices = owns(CHOICES, name) && CHOICES[name];
    const isValid =
      choices &&
      (value === undefined ||
        (name === 'resolve' ? typeof value === 'function' : choices.includes(value)));
    if (!isValid) {
      throw new TypeError(
        `${where} 1 has a bad option ${name}; use ${(choices || Object.keys(CHOICES)).join(', ')}`,
      );
    }
  }
  return options;
}
