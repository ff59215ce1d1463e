/*
 * Applies the layers of `createDeepPatch`: `deepPatch`'s way down, which asks the `Rules` at each key.
 * A change that a rule affects goes to `mergeValues`, whose join for objects leads back here.
 */
import { MISSING } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { isPlain } from '../objects/containers.js';
import { isMarker } from '../objects/markers.js';
import { applyChanges, changedValue, copyingEditor } from './changes.js';
import type { Editor } from './changes.js';
import { mergeValues } from './merge.js';
import type { Rules } from './merge.js';
import { takeRight } from './rule-tree.js';
import type { Walk } from './walk.js';

export function applyLayers(base: Dict, layers: readonly Dict[], rules: Rules, walk: Walk): Dict {
  return applyChanges(base, layers.map(rules.fieldsOf), editorOf(rules), walk);
}

const editors = /* @__PURE__ */ new WeakMap<Rules, Editor>();

/** The editor for a branch at which `outer` holds. It is made once. */
function editorOf(outer: Rules): Editor {
  const known = editors.get(outer);
  if (known) return known;

  const applyRules: Editor['applyRules'] = (branch, key, old, changes, walk) => {
    const rules = outer.under(key);
    const inner = rules === outer ? editor : editorOf(rules);
    let value = old;
    // Changes that no rule affects go down together, as in `deepPatch`.
    let usual: unknown[] = [];
    for (const change of changes) {
      if (rules.isSkipped(change)) continue;
      if (isUsual(change, rules)) {
        usual.push(change);
      } else {
        value = changedValue(branch, key, value, usual, inner, walk);
        value = ruledValue(value, change, key, rules, walk);
        usual = [];
      }
    }
    return [value, usual, inner];
  };
  const editor: Editor = { ...copyingEditor, keepsSame: outer.keepsSame, applyRules };
  editors.set(outer, editor);
  return editor;
}

/** Whether `deepPatch` handles a change rightly at this key. A marker wins over any rule. */
function isUsual(change: unknown, { resolve }: Rules): boolean {
  if (!resolve && (typeof change !== 'object' || isPlain(change))) return true;
  return isMarker(change);
}

/** The value under `key` after one change, by the key's rule or else by the options. */
function ruledValue(old: unknown, change: unknown, key: Key, rules: Rules, walk: Walk): unknown {
  const { resolve } = rules;
  if (!resolve) return mergeValues(old, [change], key, rules, walk);
  // Under a key that has a rule, only the options hold.
  const options = rules.under(key);
  if (resolve === takeRight) {
    const isBranch = change !== old && rules.kindOf(change) === 'Object';
    return isBranch ? mergeValues({}, [change], key, options, walk) : change;
  }
  const next = mergeValues(old, [change], key, options, walk);
  const rule = resolve as (old: unknown, next: unknown) => unknown;
  if (old !== MISSING) return rule(old, next);
  const added = rule(undefined, next);
  return added === undefined ? MISSING : added;
}
