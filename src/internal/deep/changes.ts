import type { Dict, Key } from '../keys.js';
import { shows } from '../prototypes.js';
import { mergeValues, MISSING, valuesByKey } from './merge.js';
import type { Join } from './merge.js';
import type { Walk } from './walk.js';

/** Makes the result for a branch from the keys that differ, with their new values. */
type Commit = (branch: Dict, differences: [Key, unknown][], walk: Walk) => Dict;

/** What the changes under a key are merged into. */
type Start = (old: unknown, branch: Dict, key: Key, walk: Walk) => unknown;

/** A join that looks only at the keys that the changes name. */
export function joinChanges(commit: Commit, start: Start = (old) => old): Join<Dict> {
  return (branch, changes, rules, walk) => {
    const differences: [Key, unknown][] = [];
    for (const [key, values] of valuesByKey(changes, rules)) {
      const old = shows(branch, key) ? branch[key] : MISSING;
      const value = mergeValues(start(old, branch, key, walk), values, key, rules, walk);
      if (!Object.is(value, old)) differences.push([key, value]);
    }
    return commit(branch, differences, walk);
  };
}
