import { deepPatch } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

interface State {
  view: { zoom: number; pan: { x: number } };
  tags: string[];
  timer?: { ms: number; note: string | undefined } | null;
}
const state: State = { view: { zoom: NaN, pan: { x: 0 } }, tags: ['a'] };

test('copies the way to a change, and shares the rest', () => {
  const result = deepPatch(state, { view: { zoom: 2 } });
  expectTypeOf(result).toEqualTypeOf<State>();
  expect(result).toStrictEqual({ view: { zoom: 2, pan: { x: 0 } }, tags: ['a'] });
  expect(result.view.pan).toBe(state.view.pan);
  expect(result.tags).toBe(state.tags);
  expect(state.view.zoom).toBe(NaN);
});

test('gives the base itself if nothing differs', () => {
  expect(deepPatch(state)).toBe(state);
  expect(deepPatch(state, { view: { zoom: state.view.zoom, pan: {} } }, false, { view: {} })).toBe(
    state,
  );
  expect(deepPatch(state, { view: { zoom: 2 } }, { view: { zoom: NaN } })).toBe(state);
  expect(deepPatch(state, { view: { pan: { x: -0 } } })).not.toBe(state);
});

test('replaces arrays, and takes a missing branch as it is', () => {
  const timer = { ms: 1, note: undefined };
  const result = deepPatch(state, { tags: [], timer });
  expect(result.tags).toEqual([]);
  expect(result.timer).toBe(timer);
  expect(deepPatch(result, { timer: null }, { timer: { ms: 2, note: 'x' } }).timer).toEqual({
    ms: 2,
    note: 'x',
  });
});

test('keeps the class of the base, and reads its getters', () => {
  class Store {
    get view() {
      return state.view;
    }
  }
  const result = deepPatch(new Store(), { view: { zoom: 2 } });
  expect([result instanceof Store, result.view]).toEqual([true, { zoom: 2, pan: { x: 0 } }]);
});

test('does not enter a branch that the changes leave out', () => {
  const untouched = new Proxy({}, { ownKeys: () => expect.unreachable() });
  expect(deepPatch({ untouched, n: 1 }, { n: 2 }).untouched === untouched).toBe(true);
});

test("the base's own branch as a later change undoes the earlier ones", () => {
  const base = { fan: { speed: 1 } };
  expect(deepPatch(base, { fan: { speed: 2 } }, base)).toBe(base);
});
