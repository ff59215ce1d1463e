import { Linter } from 'eslint';
import type { ESLint } from 'eslint';
import { Window } from 'happy-dom';
import * as k from 'keywise';
import * as map from 'keywise/map';
import * as mobx from 'mobx';
import { createComputed, createRoot, mergeProps, splitProps } from 'solid-js';
import { createMutable, createStore } from 'solid-js/store';
import { describe, expect, test } from 'vitest';
import * as vue from 'vue';
// @ts-expect-error -- this build ships no types
import * as production from 'vue/dist/vue.runtime.esm-browser.prod.js';

const vues = Object.entries<typeof vue>({ Vue: vue, 'Vue in production': production });

mobx.configure({ enforceActions: 'never' });

type State = { port?: number };

const reactivities = {
  ...Object.fromEntries(
    vues.map(([name, build]) => [
      name,
      {
        state: () => build.reactive<State>({}),
        watch(read: () => unknown) {
          const computed = build.computed(read);
          return () => computed.value;
        },
      },
    ]),
  ),
  MobX: {
    state: () => mobx.observable<State>({}),
    watch(read: () => unknown) {
      const computed = mobx.computed(read, { keepAlive: true });
      return () => computed.get();
    },
  },
};

const base = { port: 80 };
const readers: [string, (state: State) => unknown, unknown, unknown][] = [
  ['union', (state) => k.union(base, state).port, 80, 1],
  ['unionDefined', (state) => k.unionDefined(base, state).port, 80, 1],
  ['unionView', (state) => k.unionView(base, state).port, 80, 1],
  ['in unionView', (state) => 'port' in k.unionView(state), false, true],
  ['unionWith', (state) => k.unionWith(base, state, () => 0).port, 80, 0],
  ['intersection', (state) => k.intersection(base, state).port, undefined, 1],
  ['intersection by list', (state) => k.intersection(state, ['port']).port, undefined, 1],
  ['intersectionWith', (state) => k.intersectionWith(base, state, () => 0).port, undefined, 0],
  ['difference', (state) => k.difference(base, state).port, 80, undefined],
  ['symmetricDifference', (state) => k.symmetricDifference(base, state).port, 80, undefined],
  ['patch', (state) => k.patch(state, {}).port, undefined, 1],
  ['deepUnion', (state) => k.deepUnion({ a: base }, { a: state }).a.port, 80, 1],
  ['deepPatch', (state) => k.deepPatch(state, { port: 1 }) === state, false, true],
  ['deepIntersection', (state) => k.deepIntersection(state, { port: true }).port, undefined, 1],
];

describe.each(Object.entries(reactivities))('%s', (_, { state: create, watch }) => {
  test.each(readers)('sees a key come and go through %s', (_, read, without, withKey) => {
    const state = create();
    const current = watch(() => read(state));
    expect(current()).toBe(without);
    state.port = 1;
    expect(current()).toBe(withKey);
    delete state.port;
    expect(current()).toBe(without);
  });
});

test.each([
  ...vues.map(([name, { reactive, effect }]) => [name, reactive, effect]),
  ['MobX', mobx.observable, mobx.autorun],
] as [string, <Value extends object>(value: Value) => Value, (run: () => void) => unknown][])(
  'deepUpdate wakes only the readers of what differs in %s',
  (_, reactive, effect) => {
    const store = reactive({ view: { zoom: 1, pan: 0 } }) as {
      view: { zoom: number; pan: number };
    };
    const { view } = store;
    const seen: string[] = [];
    effect(() => void seen.push(`pan ${store.view.pan}`));
    effect(() => void seen.push(`zoom ${store.view.zoom}`));
    k.deepUpdate(store, { view: { zoom: 2, pan: 0 } });
    expect(store.view).toBe(view);
    expect(seen).toEqual(['pan 0', 'zoom 1', 'zoom 2']);
  },
);

test('a patch of a MobX instance is no observable, and its getters follow the copy', () => {
  class Tile {
    side = 2;
    constructor() {
      mobx.makeAutoObservable(this);
    }
    get area() {
      return this.side ** 2;
    }
  }
  const tile = new Tile();
  const copy = k.patch(tile, { side: 3 });
  expect([copy.area, tile.area, mobx.isObservable(copy)]).toEqual([9, 4, false]);
});

describe.each(vues)('%s', (name, vue) => {
  test('clone makes observable collections plain', () => {
    const { tags } = k.createDeepUnion({ clone: true })({ tags: vue.reactive(new Set([1])) });
    expect([tags, vue.isReactive(tags)]).toEqual([new Set([1]), false]);
  });

  test('keywise/map takes observable maps', () => {
    expect(map.union(mobx.observable.map([[1, 1]]), vue.reactive(new Map([[2, 2]]))).size).toBe(2);
  });

  test("a component's this shows its data", () => {
    const { createApp } = vue.createRenderer({ createComment() {}, insert() {} } as never);
    const data = () => ({ n: 1, form: { a: 1, b: 2 } });
    const self = createApp({ data, render: () => null }).mount({}) as unknown as ReturnType<
      typeof data
    >;
    const { form } = self;
    expect(Object.hasOwn(self, 'n')).toBe(name === 'Vue');
    k.deepUpdate(self, { form: { a: 5 } });
    expect([self.form === form, form]).toEqual([true, { a: 5, b: 2 }]);
    expect(k.intersection(self, ['n'])).toEqual({ n: 1 });
    expect(k.deepIntersection(self, { form: { b: true } })).toEqual({ form: { b: 2 } });
  });
});

test('a proxy that answers for every key has only its own', () => {
  const data: Record<string, { n: number }> = {};
  const proxy = new Proxy(data, {
    has: () => true,
    get: (_, key) => Reflect.get(data, key) ?? { n: 0 },
  });
  k.deepUpdate(proxy, { a: { n: 1 }, b: k.remove() });
  expect(data).toEqual({ a: { n: 1 } });
});

test('a proxy that lists its keys needs no trap for `in`', () => {
  const data = { n: 1, none: undefined, form: { a: 1, b: 2 } };
  const proxy = new Proxy({} as typeof data, {
    get: (_, key) => Reflect.get(data, key),
    set: (_, key, value) => Reflect.set(data, key, value),
    ownKeys: () => Reflect.ownKeys(data),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(data, key),
  });
  expect(k.intersection(proxy, ['n', 'none'])).toStrictEqual({ n: 1, none: undefined });
  expect(k.intersection({ n: 0 }, proxy)).toEqual({ n: 1 });
  expect(k.unionView({ n: 0 }, proxy).n).toBe(1);
  expect(k.deepPatch(proxy, { form: { a: 3 } }).form).toEqual({ a: 3, b: 2 });
  expect(k.deepUpdate(proxy, { form: { a: 5 } }).form).toEqual({ a: 5, b: 2 });
});

test("update writes into an element's style", () => {
  const { style } = new Window().document.createElement('div');
  expect(k.update(style, { color: 'red' })).toBe(style);
  expect(style.cssText).toBe('color: red;');
});

test.each<[string, (row: { done: boolean }) => { done: boolean }]>([
  ['patch', (row) => k.patch(row, { done: true })],
  ['deepPatch', (row) => k.deepPatch(row, { done: true })],
])("a Solid store takes a row's copy by %s", (_, tick) => {
  const [store, set] = createStore({ rows: [{ done: false }] });
  const seen: unknown[] = [];
  createRoot(() => createComputed(() => seen.push(store.rows[0]?.done)));
  set('rows', (rows) => rows.map(tick));
  expect(seen).toEqual([false, true]);
});

test.each([
  ...vues.map(([name, { reactive, effect }]) => [name, reactive, effect]),
  ['MobX', mobx.observable, mobx.autorun],
] as [string, (value: object) => any, (run: () => void) => unknown][])(
  '%s sees a key that deepUpdate removes',
  (_, reactive, effect) => {
    const store = reactive({ byId: { a: 1, b: 2 } });
    const seen: string[] = [];
    effect(() => void seen.push(Object.keys(store.byId).join()));
    k.deepUpdate(store, { byId: { a: k.remove() } });
    expect(seen).toEqual(['a,b', 'b']);
  },
);

test('ESLint takes a merged configuration whose plugin refers to itself', () => {
  const plugin: ESLint.Plugin = { rules: {} };
  plugin.configs = { recommended: { plugins: { plugin } } };
  const shared = { plugins: { plugin } };
  const merged = k.deepUnion(shared, { plugins: { plugin }, rules: { 'no-var': 2 } });
  const found = new Linter().verify('var a;', [shared, merged as Linter.Config]);
  expect(found.map(({ ruleId }) => ruleId)).toEqual(['no-var']);
});

describe.each(
  Object.entries<any>({ deepUnion: k.deepUnion, deepPatch: k.deepPatch, deepUpdate: k.deepUpdate }),
)('%s', (_, merge) => {
  const props = () => mergeProps(() => ({ b: 2, props: 3 }));

  test.each([
    ['mergeProps', props],
    ['splitProps', () => splitProps(props(), ['b', 'props'])[0]],
    ['the rest of splitProps', () => splitProps(props(), [])[1]],
  ])("merges Solid's %s", (_, create) => {
    expect(merge({ ui: { a: 1 } }, { ui: create() }).ui).toStrictEqual({ a: 1, b: 2, props: 3 });
  });
});

test("a key that Solid's props lack is not picked", () => {
  const props: { tone: string; size?: number } = mergeProps(() => ({ tone: 'dark' }));
  expect(k.intersection(props, ['tone', 'size'])).toStrictEqual({ tone: 'dark' });
  expect(k.deepIntersection(props, { size: true })).toStrictEqual({});
});

class Point {
  x = 1;
  get double() {
    return this.x * 2;
  }
}

test.each<(point: Point) => { x: number; double: number }>([
  (point) => k.patch(point, { x: 2 }),
  (point) => k.deepPatch({ point }, { point: { x: 2 } }).point,
  (point) => k.deepUnion({ point }, { point: { x: 2 } }).point,
])('a Solid store takes the copy of a mutable instance: %s', (copy) => {
  const point = createMutable(new Point());
  createRoot(() => createComputed(() => [point.x, 'x' in point]));
  const [store] = createStore({ c: copy(point) });
  expect([store.c.x, store.c.double, point.x]).toEqual([2, 4, 1]);
});
