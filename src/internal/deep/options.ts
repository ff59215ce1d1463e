import type { DeepUnionOptions } from '../../../types/deep-union-options.js';
import type { Resolver } from '../arguments.js';
import { pick } from '../filter.js';
import { keysOf, withoutPrototype } from '../keys.js';
import { requireObject } from '../operands.js';
import { isNullish, isUndefined, skipsNothing } from '../skips.js';
import { containerOf, isPlain } from '../objects/containers.js';
import { isDataInstance } from '../objects/instances.js';
import { classKeys } from '../objects/prototypes.js';
import { ARRAY_JOINS, joinMaps, joinSets } from './joins.js';
import type { Rules } from './merge.js';
import { readRuleTree } from './rule-tree.js';
import { everywhere } from './rules.js';

/**
 * @file Checks the options of `createDeepUnion` and `createDeepPatch`, and turns them into `Rules`.
 */

/** The valid values of each option, by its name: a list of them, or a test. */
type Choices = Record<string, unknown[] | Test>;

/** A test of an option's value. `advice` describes the valid values in the error message. */
interface Test {
  readonly accepts: (value: unknown) => boolean;
  readonly advice: string;
}

/** What `createDeepUnion` and `createDeepPatch` do differently with their options. */
interface Factory {
  readonly name: string;
  /** Its own options, in addition to `SHARED_CHOICES`. */
  readonly choices: Choices;
  /** How it merges into a plain object, and into a class instance. */
  readonly joins: Pick<Rules['joins'], 'Object' | 'Instance'>;
}

const SHARED_CHOICES: Choices = {
  arrays: ['replace', 'concat', 'prepend', 'unique'],
  collections: ['replace', 'merge'],
  instances: ['replace', 'merge'],
  clone: [false, true],
  at: { accepts: isPlain, advice: 'an object of rules' },
};

/**
 * The rules for `instances: 'merge'`: an instance without methods on the right merges as a plain
 * object. The getters of its class become keys, as its type has them.
 */
const MERGING_INSTANCES: Partial<Rules> = {
  containerOfRight: (right) => containerOf(right) ?? (isDataInstance(right) ? 'Object' : undefined),
  fieldsOf: (right) =>
    isDataInstance(right) ? pick(right, [...keysOf(right), ...classKeys(right)], '') : right,
};

/**
 * Checks a factory's options and turns them into `rules`, so a later change to them has no effect.
 * `clones` is the option `clone`. `readsPath` is whether a resolver may read its `path` argument,
 * in which case no result can be reused at another path.
 */
export function readOptions(
  given: unknown,
  factory: Factory,
): { rules: Rules; clones: boolean; readsPath: boolean } {
  const {
    skip = 'undefined',
    arrays = 'replace',
    collections,
    instances,
    clone,
    resolve,
    at,
    remove,
  } = checked(given, factory);
  const mergesCollections = collections === 'merge';
  const plain = everywhere({
    isSkipped: { undefined: isUndefined, nullish: isNullish, nothing: skipsNothing }[skip],
    removesNull: remove === 'null',
    ...(instances === 'merge' && MERGING_INSTANCES),
    joins: {
      ...factory.joins,
      Array: ARRAY_JOINS[arrays],
      Map: mergesCollections ? joinMaps : undefined,
      Set: mergesCollections ? joinSets : undefined,
    },
    resolve,
    keepsSame: arrays === 'replace' && !resolve && !remove,
  });
  const resolvers: Resolver<unknown[]>[] = resolve ? [resolve] : [];
  const rules = at ? readRuleTree(at, plain, resolvers, factory.name) : plain;
  // `path` is the third parameter. A function whose `length` is 0 may have a rest parameter.
  const readsPath = resolvers.some(({ length }) => length === 0 || length > 2);
  return { rules, clones: clone === true, readsPath };
}

/** A copy of the options. Throws for an unknown option, a bad value, or two that conflict. */
function checked(given: unknown, { name, choices }: Factory): DeepUnionOptions {
  const where = `${name}: argument`;
  const known = withoutPrototype({ ...choices, ...SHARED_CHOICES });
  const options = withoutPrototype(requireObject(given, where));
  for (const [option, value] of Object.entries(options)) {
    const choice = known[option];
    const { accepts, advice } = toTest(choice ?? Object.keys(known));
    if (choice && (value === undefined || accepts(value))) continue;
    throw new TypeError(`${where} 1 has a bad option ${option}; use ${advice}`);
  }
  if (options.remove && options.skip === 'nullish') {
    throw new TypeError(`${where} 1 has remove beside skip: 'nullish'; use one of them`);
  }
  return options;
}

function toTest(choice: unknown[] | Test): Test {
  if (!Array.isArray(choice)) return choice;
  return { accepts: (value) => choice.includes(value), advice: choice.join(', ') };
}
