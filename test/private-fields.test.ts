/** Changes to a class that keeps its state in `#fields`. */
import { createDeepUnion, deepUpdate, patch } from 'keywise';
import { describe, expect, test } from 'vitest';
import { copiers, nested } from './support/copiers.js';

class Size {
  #w = 1;
  #h = 2;
  get w() {
    return this.#w;
  }
  get h() {
    return this.#h;
  }
}
const sizeWith = (json: (size: Size) => unknown) =>
  new (class extends Size {
    #json = json;
    token = 'c0ffee';
    toJSON() {
      return this.#json(this);
    }
  })();

describe.each(Object.entries<any>({ ...copiers, deepUpdate: nested(deepUpdate) }))(
  '#fields under %s',
  (_, change) => {
    test.each<[string, (size: Size) => unknown]>([
      ['hides a value', ({ w }) => ({ w, token: '[redacted]' })],
      ['renames a key', ({ w }) => ({ width: w })],
      ['gives no object', ({ w }) => [w]],
    ])('a toJSON that %s is left to throw', (_, json) => {
      const copy = change(sizeWith(json), { w: 5 });
      expect([copy.w, copy.h]).toEqual([5, 2]);
      expect(() => JSON.stringify(copy)).toThrow(TypeError);
    });

    test('a toJSON that lists the object lists the same keys of each copy', () => {
      const once = change(
        sizeWith(({ w, h }) => ({ h, w })),
        { w: 5 },
      );
      expect(JSON.stringify(once)).toBe('{"h":2,"w":5}');
      expect(JSON.stringify(change(once, { h: 7 }))).toBe('{"h":7,"w":5}');
    });

    test('a getter that is computed from the named ones follows them', () => {
      class Tile extends Size {
        get area() {
          return this.w * this.h;
        }
      }
      expect(change(new Tile(), { w: 1, h: 3 }).area).toBe(3);
    });

    test('the keys that were changed are enumerable, and no others', () => {
      const once = change(new Size(), { w: 5 });
      expect(Object.entries(once)).toEqual([['w', 5]]);
      expect({ ...change(once, { h: 7 }) }).toEqual({ w: 5, h: 7 });
      expect({ ...change(new Size(), { w: 1, h: 7 }) }).toEqual({ w: 1, h: 7 });
    });
  },
);

test('a private field that is deleted does not come back', () => {
  const { size } = createDeepUnion({ remove: 'null' })({ size: new Size() }, { size: { w: null } });
  expect(size.h).toBe(2);
  expect(() => Reflect.get(size, 'w')).toThrow(TypeError);
});

test.each([{ token: 'x' }, { w: undefined }])(
  'changes %o name no private getter, so none is answered',
  (changes) => {
    const copy = patch(
      sizeWith(() => ({})),
      changes,
    );
    expect(() => copy.h).toThrow(TypeError);
  },
);

test('a toJSON that needs no private field stays that of the class', () => {
  const base = new (class extends Size {
    n = 1;
    toJSON() {
      return { n: this.n };
    }
  })();
  expect(Object.hasOwn(patch(base, { w: 5 }), 'toJSON')).toBe(false);
});

test('the toJSON that stands in is not enumerable, and lists no primitive', () => {
  expect(
    Object.keys(
      patch(
        sizeWith(({ w }) => ({ w })),
        { w: 5 },
      ),
    ),
  ).toEqual(['token', 'w']);
  expect(() =>
    JSON.stringify(
      patch(
        sizeWith(({ w }) => w),
        { w: 5 },
      ),
    ),
  ).toThrow(TypeError);
});

test('deepUpdate copies an instance that takes none, whatever it writes elsewhere', () => {
  const state = { view: { zoom: 1 }, size: new Size() };
  nested(deepUpdate)(state, { view: { zoom: 2 }, size: { w: 5 } as {} });
  expect([state.view.zoom, state.size.w]).toEqual([2, 5]);
});

test('a toJSON among the changes is kept', () => {
  const toJSON = () => JSON.parse('');
  expect(
    patch(
      sizeWith(({ w }) => ({ w })),
      { w: 5, toJSON },
    ).toJSON,
  ).toBe(toJSON);
});
