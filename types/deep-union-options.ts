import type { DeepOptions } from './deep-options.js';

/**
 * Every option of `createDeepUnion`. Use it with `satisfies`, because an annotation forgets which
 * rules are set.
 *
 * @see {@link DeepOptions} for an annotation.
 * @example
 * const options = { at: { days: 'concat' }, remove: 'null' } satisfies DeepUnionOptions;
 * const merged = createDeepUnion(options)({ days: ['mon'], idleMs: 9 }, { days: ['tue'], idleMs: null });
 * //=> { days: ['mon', 'tue'] }
 * //:: { days: string[] }
 */
export interface DeepUnionOptions extends DeepOptions {
  /** Rules for single keys, in a tree shaped like the operands. `'*'` stands for the other keys. */
  readonly at?: RuleTree | undefined;
  /** With `'null'`, a `null` on the right deletes its key, as in JSON Merge Patch. */
  readonly remove?: 'null' | undefined;
}

/** The option `at`: for each key, a rule's name, a `byKey` rule, a resolver, or a nested tree. */
export interface RuleTree {
  readonly [key: PropertyKey]:
    'replace' | 'concat' | 'prepend' | 'unique' | ByKeyRule | DeepOptions['resolve'] | RuleTree;
}

/** What `byKey` returns: the key that matches array items, and optionally rules for those items. */
type ByKeyRule = readonly ['byKey', PropertyKey] | readonly ['byKey', PropertyKey, RuleTree];
