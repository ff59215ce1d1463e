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

/** The values that each option takes: a list of them, or a test with its description. */
type Choices = Record<string, unknown[] | Test>;

interface Test {
  readonly accepts: (value: unknown) => boolean;
  readonly advice: string;
}

/** What `createDeepUnion` and `createDeepPatch` do differently with their options. */
interface Factory {
  readonly name: string;
  /** Its options beside those that both have. */
  readonly choices: Choices;
  readonly joins: Pick<Rules['joins'], 'Object' | 'Instance'>;
}

const SHARED_CHOICES: Choices = {
  arrays: ['replace', 'concat', 'prepend', 'unique'],
  collections: ['replace', 'merge'],
  instances: ['replace', 'merge'],
  clone: [false, true],
  at: { accepts: isPlain, advice: 'an object of rules' },
};

/** `instances: 'merge'`. The getters of the class count, as the instance's type shows them. */
const MERGING_INSTANCES: Partial<Rules> = {
  kindOf: (right) => containerOf(right) ?? (isDataInstance(right) ? 'Object' : undefined),
  fieldsOf: (right) =>
    isDataInstance(right) ? pick(right, [...keysOf(right), ...classKeys(right)], '') : right,
};

/** A factory's options as the engine takes them. A later change to them has no effect. */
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
  // A function that declares no parameter may have a rest parameter.
  const readsPath = resolvers.some(({ length }) => length === 0 || length > 2);
  return { rules, clones: clone === true, readsPath };
}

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
