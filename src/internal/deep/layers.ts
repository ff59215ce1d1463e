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

/**
 * @file Applies the layers of `createDeepPatch`. It uses the recursion of `deepPatch`, with an
 * `Editor` that consults the `Rules` at each key. A change that a rule or an option affects goes to
 * `mergeValues`, which calls `applyLayers` again for nested objects.
 */

/** `base` with each layer of changes applied under `rules`. It is also the `Join` for objects. */
export function applyLayers(base: Dict, layers: readonly Dict[], rules: Rules, walk: Walk): Dict {
  return applyChanges(base, layers.map(rules.fieldsOf), editorOf(rules), walk);
}

const editors = /* @__PURE__ */ new WeakMap<Rules, Editor>();

/** The `Editor` for an object to which the rules `outer` apply. It is cached for each `Rules`. */
function editorOf(outer: Rules): Editor {
  const known = editors.get(outer);
  if (known) return known;

  const applyRules: Editor['applyRules'] = (branch, key, old, changes, walk) => {
    const rules = outer.under(key);
    const inner = rules === outer ? editor : editorOf(rules);
    let value = old;
    // Consecutive changes that no rule affects are collected and applied at once, as in
    // `deepPatch`.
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

/**
 * Whether a change can be applied as `deepPatch` would apply it: it is a marker, which wins over
 * any rule, or it is a primitive, function or plain object under a key without a resolver. `null`
 * is left to the rules.
 */
function isUsual(change: unknown, { resolve }: Rules): boolean {
  if (!resolve && (typeof change !== 'object' || isPlain(change))) return true;
  return isMarker(change);
}

/**
 * The value under `key` after one change, by the key's rule or else by the options. It is `MISSING`
 * if the key was missing and the rule's function returns `undefined`.
 */
function ruledValue(old: unknown, change: unknown, key: Key, rules: Rules, walk: Walk): unknown {
  const { resolve } = rules;
  if (!resolve) return mergeValues(old, [change], key, rules, walk);
  // Below a key whose rule is a function or `'replace'`, only the general options apply.
  const options = rules.under(key);
  if (resolve === takeRight) {
    const isBranch = change !== old && rules.containerOfRight(change) === 'Object';
    return isBranch ? mergeValues({}, [change], key, options, walk) : change;
  }
  const next = mergeValues(old, [change], key, options, walk);
  const rule = resolve as (old: unknown, next: unknown) => unknown;
  if (old !== MISSING) return rule(old, next);
  const added = rule(undefined, next);
  return added === undefined ? MISSING : added;
}
