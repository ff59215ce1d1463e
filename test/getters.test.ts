/** Changes to a class that keeps its state behind getters. */
import { deepPatch, deepUpdate, ifPresent, patch, remove, replace } from 'keywise';
import { describe, expect, test } from 'vitest';
import { copiers, nested } from './support/copiers.js';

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
    [{ key: 9, id: 7 }, 9, { w: 1, h: 2 }],
    [{ ...new Row(), w: 5 }, 7, { w: 5, h: 2 }],
    [{ w: 5 }, 7, { w: 5, h: 2 }],
    [{ w: 5, size: { w: 3, h: 4 } }, 7, { w: 3, h: 4 }],
    [{ box: { w: 5, h: 5 }, size: { w: 3, h: 2 } }, 7, { w: 3, h: 2 }],
  ])('%j sets the field behind a getter unless it changes that too', (changes, id, size) => {
    const row = new Row();
    const copy = change(row, changes);
    expect([copy.id, copy.size]).toEqual([id, size]);
    expect(row).toEqual(new Row());
  });

  test.each([
    ['is computed', (self: any) => self._v * 1],
    ['is a field', (self: any) => self._v],
  ])('a getter that caches itself and %s takes a change', (_, read) => {
    class Lazy {
      _v = 1;
      get v() {
        const value = read(this);
        Object.defineProperty(this, 'v', { value });
        return value;
      }
    }
    expect(change(new Lazy(), { v: 2 }).v).toBe(2);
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

test('a spread of a copy leaves the getters that it does not change', () => {
  const copy = patch(new Row(), { w: 3 });
  expect(patch(copy, { w: 5, box: copy.size }).size).toEqual({ w: 5, h: 2 });
});

test('a getter that keeps its own value does not undo its field', () => {
  const copy = patch(patch(new Row(), { key: 9 }), { id: 3 });
  expect(patch(copy, { ...copy }).id).toBe(3);
  expect(patch(copy, { key: 9 }).id).toBe(9);
});

test('a getter that fills its field on first use has that field', () => {
  class Lazy {
    _w: number | undefined;
    get w() {
      return (this._w ??= 1);
    }
  }
  expect(patch(new Lazy(), { w: 5 })._w).toBe(5);

  class Box {
    size: { w: number; h: number } | undefined;
    get w() {
      return (this.size ??= { w: 1, h: 2 }).w;
    }
  }
  expect(patch(new Box(), { w: 5 }).size).toBeUndefined();
});

test('a getter that lists the own keys follows the copy', () => {
  class Scores {
    a = 1;
    get top() {
      return Object.values<number>(this as {}).reduce((one, other) => Math.max(one, other));
    }
    get first(): unknown {
      return Object.entries(this)[0]![1];
    }
  }
  expect(patch(new Scores(), { first: 1, a: 9 }).top).toBe(9);
});

test('deepUpdate writes into a sealed copy', () => {
  const copy = Object.seal(patch(new Row(), { key: 8, w: 2 }));
  nested(deepUpdate)(copy, { key: 9, w: 5, size: { h: 4 } });
  expect({ ...copy }).toEqual({ id: 9, key: 9, w: 5, size: { w: 5, h: 4 } });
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

test("reads the base's own getter once when a getter of its class changes", () => {
  class Tile {
    _w = 1;
    get w() {
      return this._w;
    }
  }
  let reads = 0;
  const tile = Object.defineProperty(new Tile(), 'seen', { get: () => ++reads, enumerable: true });
  expect({ ...patch(tile, { w: 2 }) }).toStrictEqual({ _w: 2, seen: 1, w: 2 });
  expect(reads).toBe(1);
});

test('reads a backing field that is an own accessor once, and does not set it', () => {
  class Lazy {
    declare _w: number | undefined;
    get w() {
      return (this._w ??= 5);
    }
  }
  const calls: string[] = [];
  const lazy = Object.defineProperty(new Lazy(), '_w', {
    get: () => void calls.push('get'),
    set: () => calls.push('set'),
    enumerable: true,
  });
  expect(patch(lazy, { w: 2 })._w).toBe(2);
  expect(calls).toEqual(['get']);
});
