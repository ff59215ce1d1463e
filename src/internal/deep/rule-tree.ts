import type { Resolver } from '../arguments.js';
import { forEachEntry, placeOf } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { isPlain } from '../objects/containers.js';
import { ARRAY_JOINS, joinByKey } from './joins.js';
import type { Rules } from './merge.js';
import { NO_JOINS } from './rules.js';
import { descend, startWalk } from './walk.js';

/** The resolver of the rule `'replace'`. */
export const takeRight: Resolver = (_, right) => right;

/**
 * The option `at` as rules. `plain` holds wherever the tree says nothing.
 * The tree's functions are added to `resolvers`.
 */
export function readRuleTree(
  at: Dict,
  plain: Rules,
  resolvers: Resolver<unknown[]>[],
  factory: string,
): Rules {
  const walk = startWalk(factory);
  const deciding = (resolve: Resolver<unknown[]>): Rules => ({
    ...plain,
    joins: NO_JOINS,
    resolve,
    keepsSame: false,
  });
  const joining = (join: Rules['joins']['Array']): Rules => ({
    ...plain,
    joins: { ...plain.joins, Array: join },
    keepsSame: false,
  });
  const replacing = deciding(takeRight);

  function branching(named: Map<unknown, Rules>): Rules {
    const others = named.get('*') ?? plain;
    // A `Map`'s key can be a number.
    return {
      ...plain,
      keepsSame:
        plain.keepsSame &&
        [...named.values()].every((rules) => rules.keepsSame || rules === replacing),
      under: (key) => named.get(typeof key === 'number' ? `${key}` : key) ?? others,
    };
  }

  function readTree(tree: Dict): Rules {
    const named = new Map<unknown, Rules>();
    forEachEntry(tree, (key, rule) => {
      if (rule !== undefined) named.set(key, readRule(rule, key));
    });
    return branching(named);
  }

  function readRule(rule: unknown, key: Key): Rules {
    if (rule === 'replace') return replacing;
    if (rule === 'concat' || rule === 'prepend' || rule === 'unique')
      return joining(ARRAY_JOINS[rule]);
    if (isByKey(rule)) {
      const [, name, tree = {}] = rule;
      const items = descend(walk, key, readTree, tree);
      // The key that matched two items is not resolved.
      const under = (own: unknown): Rules => (own === name ? replacing : items.under(own));
      return joining(joinByKey(name, { ...items, under }));
    }
    if (typeof rule === 'function') {
      resolvers.push(rule as Resolver);
      return deciding(rule as Resolver);
    }
    if (isPlain(rule)) return descend(walk, key, readTree, rule);
    throw new TypeError(
      `${factory}: argument 1 has a bad rule at ${placeOf([...walk.path, key])}; use replace, concat, prepend, unique, byKey(name), a function or an object of rules`,
    );
  }

  return readTree(at);
}

function isByKey(rule: unknown): rule is readonly ['byKey', Key, Dict?] {
  return (
    Array.isArray(rule) &&
    rule[0] === 'byKey' &&
    ['string', 'symbol'].includes(typeof rule[1]) &&
    (rule[2] === undefined || isPlain(rule[2]))
  );
}
