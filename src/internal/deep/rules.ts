import type { Dict } from '../keys.js';
import { containerOf } from '../objects/containers.js';
import { isUndefined } from '../skips.js';
import { joinIntoInstance, joinObjects } from './merge.js';
import type { Rules } from './merge.js';
import { startWalk } from './walk.js';

export const NO_JOINS: Rules['joins'] = {
  Object: undefined,
  Instance: undefined,
  Array: undefined,
  Map: undefined,
  Set: undefined,
};

/**
 * Rules that hold at every depth. By default `undefined` is skipped, plain objects
 * are merged, and of other values the right wins.
 */
export function everywhere(settings: Partial<Rules> = {}): Rules {
  const rules: Rules = {
    isSkipped: isUndefined,
    removesNull: false,
    kindOf: containerOf,
    fieldsOf: (right) => right,
    joins: { ...NO_JOINS, Object: joinObjects, Instance: joinIntoInstance },
    resolve: undefined,
    keepsSame: true,
    under: () => rules,
    ...settings,
  };
  return rules;
}

/** The deep union of checked operands. */
export function mergeDeep(objects: readonly Dict[], rules: Rules, mayRemember = true): Dict {
  const [left = {}, ...rights] = objects;
  return joinObjects(left, rights, rules, startWalk('deepUnion', mayRemember ? 'share' : 'redo'));
}
