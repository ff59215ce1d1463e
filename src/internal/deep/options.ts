import type { DeepUnionOptions } from '../../../types/deep-union-options.js';
import type { Resolver } from '../arguments.js';
import { withoutPrototype } from '../keys.js';
import { requireObject } from '../operands.js';
import { isNullish, isUndefined, skipsNothing } from '../skips.js';
import { isPlain } from '../objects/containers.js';
import { ARRAY_JOINS, joinMaps, joinSets } from './joins.js';
import { joinObjects } from './merge.js';
import type { Rules } from './merge.js';
import { readRuleTree } from './rule-tree.js';
import { everywhere } from './rules.js';

interface Option {
  readonly accepts: (value: unknown) => boolean;
  readonly advice: string;
}

const oneOf = (...choices: unknown[]): Option => ({
  accepts: (value) => choices.includes(value),
  advice: choices.join(', '),
});

/**
 * The options of `createDeepUnion` as the engine takes them. A later change to them has no effect.
 */
export function readOptions(given: unknown): { rules: Rules; clones: boolean; readsPath: boolean } {
  const {
    skip = 'undefined',
    arrays = 'replace',
    collections,
    clone,
    resolve,
    at,
    remove,
  } = checked(given);
  const mergesCollections = collections === 'merge';
  const isSkipped = { undefined: isUndefined, nullish: isNullish, nothing: skipsNothing }[skip];
  const plain = everywhere({
    isSkipped,
    removesNull: remove === 'null',
    joins: {
      Object: joinObjects,
      Array: ARRAY_JOINS[arrays],
      Map: mergesCollections ? joinMaps : undefined,
      Set: mergesCollections ? joinSets : undefined,
    },
    resolve,
    keepsSame: arrays === 'replace' && !resolve && !remove,
  });
  const resolvers: Resolver<unknown[]>[] = resolve ? [resolve] : [];
  const rules = at ? readRuleTree(at, plain, resolvers) : plain;
  // A function that declares no parameter may have a rest parameter.
  const readsPath = resolvers.some(({ length }) => length === 0 || length > 2);
  return { rules, clones: clone === true, readsPath };
}

function checked(given: unknown): DeepUnionOptions {
  const where = 'createDeepUnion: argument';
  const known = new Map<string, Option>([
    ['skip', oneOf('undefined', 'nullish', 'nothing')],
    ['arrays', oneOf('replace', 'concat', 'prepend', 'unique')],
    ['collections', oneOf('replace', 'merge')],
    ['clone', oneOf(false, true)],
    ['resolve', { accepts: (value) => typeof value === 'function', advice: 'a function' }],
    ['at', { accepts: isPlain, advice: 'an object of rules' }],
    ['remove', oneOf('null')],
  ]);
  const options = withoutPrototype(requireObject(given, where));
  for (const [name, value] of Object.entries(options)) {
    const option = known.get(name);
    if (option && (value === undefined || option.accepts(value))) continue;
    const advice = option?.advice ?? [...known.keys()].join(', ');
    throw new TypeError(`${where} 1 has a bad option ${name}; use ${advice}`);
  }
  if (options.remove && options.skip === 'nullish') {
    throw new TypeError(`${where} 1 has remove beside skip: 'nullish'; use one of them`);
  }
  return options;
}
