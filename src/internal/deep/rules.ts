import type { Dict } from '../keys.js';
import { containerOf } from '../objects/containers.js';
import { isUndefined } from '../skips.js';
import { joinIntoInstance, joinObjects } from './merge.js';
import type { Rules } from './merge.js';
import { startWalk } from './walk.js';

/** @file The default `Rules`, and the entry point of a deep union. */

/** The `joins` under which no kind of container is merged. */
export const NO_JOINS: Rules['joins'] = {
  Object: undefined,
  Instance: undefined,
  Array: undefined,
  Map: undefined,
  Set: undefined,
};

/**
 * Rules that are the same at every depth: the defaults, overridden by `settings`. By default
 * `undefined` is skipped, plain objects are merged, and of other values the right one wins.
 */
export function everywhere(settings: Partial<Rules> = {}): Rules {
  const rules: Rules = {
    isSkipped: isUndefined,
    removesNull: false,
    containerOfRight: containerOf,
    fieldsOf: (right) => right,
    joins: { ...NO_JOINS, Object: joinObjects, Instance: joinIntoInstance },
    resolve: undefined,
    keepsSame: true,
    under: () => rules,
    ...settings,
  };
  return rules;
}

/**
 * The deep union of operands that are already checked. `mayRemember` lets a very long call reuse
 * its result for objects that it meets again.
 */
export function mergeDeep(objects: readonly Dict[], rules: Rules, mayRemember = true): Dict {
  const [left = {}, ...rights] = objects;
  return joinObjects(left, rights, rules, startWalk('deepUnion', mayRemember ? 'share' : 'redo'));
}
