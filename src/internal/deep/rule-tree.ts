import type { Resolver } from '../arguments.js';
import { forEachEntry, placeOf } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { isPlain } from '../objects/containers.js';
import { ARRAY_JOINS, joinByKey } from './joins.js';
import type { Rules } from './merge.js';
import { NO_JOINS } from './rules.js';
import { descend, startWalk } from './walk.js';

/** @file Turns the option `at`, a tree of rules for single keys, into `Rules`. */

/** The resolver of the rule `'replace'`. `layers.ts` recognizes that rule by this function. */
export const takeRight: Resolver = (_, right) => right;

/**
 * Checks the option `at` and turns it into `Rules`. `plain`, the rules from the other options,
 * applies wherever the tree has none. The user's functions in the tree are pushed onto `resolvers`.
 * `factory` is the public function's name, for error messages.
 */
export function readRuleTree(
  at: Dict,
  plain: Rules,
  resolvers: Resolver<unknown[]>[],
  factory: string,
): Rules {
  const walk = startWalk(factory);
  /** The rules for a key whose two values always go to `resolve`, even if both are objects. */
  const deciding = (resolve: Resolver<unknown[]>): Rules => ({
    ...plain,
    joins: NO_JOINS,
    resolve,
    keepsSame: false,
  });
  /** The rules for a key whose arrays are merged by `join`. */
  const joining = (join: Rules['joins']['Array']): Rules => ({
    ...plain,
    joins: { ...plain.joins, Array: join },
    keepsSame: false,
  });
  const replacing = deciding(takeRight);

  /** The rules for an object whose keys have the `named` rules. `'*'` covers the other keys. */
  function branching(named: Map<unknown, Rules>): Rules {
    const others = named.get('*') ?? plain;
    return {
      ...plain,
      keepsSame:
        plain.keepsSame &&
        [...named.values()].every((rules) => rules.keepsSame || rules === replacing),
      // A `Map`'s key can be a number, which the tree has as a string.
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
      // The key by which two items matched takes the right value, and goes to no rule or resolver.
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

/** Whether a rule is what `byKey(name, rules?)` returns. */
function isByKey(rule: unknown): rule is readonly ['byKey', Key, Dict?] {
  return (
    Array.isArray(rule) &&
    rule[0] === 'byKey' &&
    ['string', 'symbol'].includes(typeof rule[1]) &&
    (rule[2] === undefined || isPlain(rule[2]))
  );
}
