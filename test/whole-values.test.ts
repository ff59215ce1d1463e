/** A value that is given whole is stored without a look inside it, or inside the one it replaces. */
import { createDraft, finishDraft } from 'immer';
import { deepPatch, deepUpdate, patch, replace } from 'keywise';
import * as mobx from 'mobx';
import { createComputed, createRoot } from 'solid-js';
import { createMutable } from 'solid-js/store';
import { describe, expect, test } from 'vitest';
import * as vue from 'vue';

/** Wraps objects in proxies that note every trap. */
function watcher() {
  const reads: string[] = [];
  const traps = new Proxy({}, { get: (_, trap) => void reads.push(String(trap)) });
  return { reads, watch: (value: object): any => new Proxy(value, traps) };
}

describe.each(Object.entries<any>({ patch, deepPatch, deepUpdate }))('%s', (name, change) => {
  test('reads neither a new array nor the old one', () => {
    const { reads, watch } = watcher();
    const rows = watch([{ id: 1 }]);
    const isStored = change({ rows: watch([1, 2]) }, { rows }).rows === rows;
    expect([isStored, reads]).toEqual([true, []]);
  });

  test('reads nothing in an array or under replace', () => {
    const { reads, watch } = watcher();
    change({ a: [], b: watch({}) }, { a: [watch({})], b: replace(watch({ c: watch({}) })) });
    expect(reads).toEqual([]);
  });

  test('reads no rows inside a new branch, unless it copies the branch', () => {
    const { reads, watch } = watcher();
    change({ ui: null }, { ui: { tab: 2, rows: watch([{}]), byId: watch({ a: {} }) } });
    expect(reads.includes('ownKeys')).toBe(name === 'deepUpdate');
    expect(reads.length > 0).toBe(name === 'deepUpdate');
  });

  test('stores a finished draft', () => {
    const draft = createDraft({});
    finishDraft(draft);
    const result = change({ a: [] }, { a: [draft], b: replace(draft) });
    expect([result.a[0] === draft, result.b === draft]).toEqual([true, true]);
  });

  test.each<[string, (rows: number[]) => number[], (run: () => void) => unknown]>([
    ['Vue', vue.reactive, vue.effect],
    ['MobX', (rows) => mobx.observable(rows), mobx.autorun],
    ['Solid', createMutable, (run) => createRoot(() => createComputed(run))],
  ])('an effect of %s does not depend on the rows that it stores', (_, reactive, effect) => {
    const rows = reactive([1]);
    let runs = 0;
    effect(() => void (runs++, change({ rows: [] }, { rows })));
    mobx.runInAction(() => rows.push(2));
    expect(runs).toBe(1);
  });
});

test.each<any>([patch, deepPatch])(
  '%o asks a whole object only whether it is a marker',
  (change) => {
    const { reads, watch } = watcher();
    change({ ui: null }, { ui: watch({ rows: [1] }) });
    expect(new Set(reads)).toEqual(new Set(['getOwnPropertyDescriptor']));

    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(change({}, { proxy }).proxy === proxy).toBe(true);
  },
);
