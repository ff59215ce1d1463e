/** Changes to a class that keeps its state behind getters. */
import {
  createDeepUnion,
  deepPatch,
  deepUnion,
  deepUpdate,
  ifPresent,
  patch,
  remove,
  replace,
} from 'keywise';
import { describe, expect, test } from 'vitest';

const nested = (merge: any) => (instance: object, changes: object) =>
  merge({ instance }, { instance: changes }).instance;
const copiers = { patch, deepPatch: nested(deepPatch), deepUnion: nested(deepUnion) };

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

class Row {
  id = 7;
  size = { w: 1, h: 2 };
  get key() {
    return this.id;
  }
  get w() {
    return this.size.w;
  }
  get box() {
    return this.size;
  }
}

describe.each(Object.entries<any>(copiers))('%s', (name, change) => {
  test.each([
    [{ key: 9 }, 9, { w: 1, h: 2 }],
    [{ key: 9, id: undefined }, 9, { w: 1, h: 2 }],
    [{ id: 8, key: 7 }, 8, { w: 1, h: 2 }],
    [{ key: 9, id: 7 }, 7, { w: 1, h: 2 }],
    [{ w: 5 }, 7, { w: 5, h: 2 }],
    [{ w: 5, size: { w: 3, h: 4 } }, 7, { w: 3, h: 4 }],
    [{ box: { w: 5, h: 5 }, size: { w: 3, h: 2 } }, 7, { w: 3, h: 2 }],
  ])('%j sets the field behind a getter unless it names that too', (changes, id, size) => {
    const row = new Row();
    const copy = change(row, changes);
    expect([copy.id, copy.size]).toEqual([id, size]);
    expect(row).toEqual(new Row());
  });

  test('no other getter runs, nor toJSON', () => {
    const runs: string[] = [];
    class Page {
      _title: string | undefined;
      get title() {
        return this._title ?? 'none';
      }
      get body() {
        return runs.push('body');
      }
      toJSON() {
        return runs.push('toJSON');
      }
    }
    expect(change(new Page(), { title: name }).title).toBe(name);
    expect(runs).toEqual([]);
  });
});

test('a change beside the field, or in a marker, counts as what it sets', () => {
  expect(deepPatch(new Row(), { w: 5, size: { h: 4 } }).size).toEqual({ w: 5, h: 4 });
  expect(deepPatch(new Row(), { w: 5, size: ifPresent({ w: 3 }) }).size).toEqual({ w: 3, h: 2 });
  expect(patch(new Row(), { w: 5, size: replace({ w: 3, h: 3 }) }).size).toEqual({ w: 3, h: 3 });
});

test.each([deepPatch, deepUpdate])('under %o a getter given its value stays a getter', (merge) => {
  class Cart {
    qty = 3;
    get total() {
      return this.qty * 2;
    }
  }
  for (const cart of [new Cart(), Object.freeze(new Cart())])
    expect(nested(merge)(cart, { qty: 4, total: 6 }).total).toBe(8);
});

test('deepUpdate sets the field behind a getter in an earlier copy', () => {
  const copy = patch(new Row(), { key: 8 });
  expect(nested(deepUpdate)(copy, { key: 9 }).id).toBe(9);
  expect(nested(deepUpdate)(copy, { key: 1, id: 2 }).id).toBe(2);
});

test.each([{ name: 'b' }, { place: { city: 'Bath' } }])(
  'deepUpdate throws before any write if an instance takes only %j',
  (taken) => {
    const written: string[] = [];
    class User {
      place = { city: 'Ayr' };
      get id() {
        return 1;
      }
      set name(name: string) {
        written.push(name);
      }
    }
    const user = new User();
    const state = { n: 1, user };
    expect(() => deepUpdate(state, { n: 2, user: { ...taken, id: 2 } as {} })).toThrow(
      new TypeError('deepUpdate: argument 1 cannot take the key user.id; use deepPatch for a copy'),
    );
    expect([state.n, state.user === user, user.place.city, written]).toEqual([1, true, 'Ayr', []]);
  },
);

test('deepUpdate copies an instance that takes none, whatever it writes elsewhere', () => {
  const state = { view: { zoom: 1 }, size: new Size() };
  deepUpdate(state, { view: { zoom: 2 }, size: { w: 5 } as {} });
  expect([state.view.zoom, state.size.w]).toEqual([2, 5]);
});

class Pane {
  _w = 1;
  get w(): number | undefined {
    return this._w;
  }
  set w(value) {
    this._w = value!;
  }
}

test('a setter takes the write of deepUpdate, and no own key hides it', () => {
  expect({ ...deepUpdate(new Pane(), { w: 2 }) }).toEqual({ _w: 2 });
});

test('removing a getter removes its field', () => {
  expect({ ...patch<{ w?: unknown }, any>(new Pane(), { w: remove() }) }).toStrictEqual({});
});

test('any of several changes that sets the field wins', () => {
  expect(deepPatch(new Pane(), { w: 2 }, { _w: 3 })._w).toBe(3);
});

test.each<[string, (self: any) => unknown]>([
  ['the instance', (self) => self],
  ['an inherited key', (self) => self.shared],
  ['a key that the field lacks', (self) => self.size.h],
  ['a key of an array', (self) => self.list.length],
])('a getter that returns %s has no field to set', (_, read) => {
  const fields = { size: { w: 1 }, list: [1] };
  const prototype = {
    shared: 1,
    get it() {
      return read(this);
    },
  };
  const copy = patch(Object.assign(Object.create(prototype), fields), { it: 5 });
  expect({ ...copy }).toStrictEqual({ ...fields, it: 5 });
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
