import { createDeepUnion, deepPatch, deepUnion, deepUpdate } from 'keywise';
import { describe, expect, expectTypeOf, test } from 'vitest';

class Address {
  city = 'a';
  zip = 1;
}
class Clock {
  hour = 1;
  zone = { name: 'UTC', offset: 0 };
  get isNoon() {
    return this.hour === 12;
  }
  tick() {}
}

class Private {
  #w = 1;
  #h = 2;
  get w() {
    return this.#w;
  }
  get h() {
    return this.#h;
  }
  area() {
    return this.w * this.h;
  }
  toJSON() {
    return { w: this.#w, h: this.#h };
  }
}
class Underscored {
  _w = 1;
  _h = 2;
  get w() {
    return this._w;
  }
  get h() {
    return this._h;
  }
  area() {
    return this._w * this._h;
  }
  toJSON() {
    return { w: this._w, h: this._h };
  }
}
class Stored {
  values = { w: 1, h: 2 };
  get w() {
    return this.values.w;
  }
  set w(w) {
    this.values.w = w;
  }
  get h() {
    return this.values.h;
  }
  set h(h) {
    this.values.h = h;
  }
  area() {
    return this.values.w * this.values.h;
  }
  toJSON() {
    return this.values;
  }
}
class Open {
  w = 1;
  h = 2;
  area() {
    return this.w * this.h;
  }
}
const sizes = {
  'private fields': () => new Private(),
  'fields behind getters': () => new Underscored(),
  'a store behind accessors': () => new Stored(),
  'frozen fields': () => Object.freeze(new Open()),
};

describe.each(Object.entries<any>({ deepUnion, deepPatch, deepUpdate }))('%s', (name, merge) => {
  test('keeps the data of an instance without methods, whatever the right names', () => {
    const home = new Address();
    const result = merge({ home }, { home: { city: 'b' } }, { home: { floor: 2 } }).home;
    expect(result).toStrictEqual(Object.assign(new Address(), { city: 'b', floor: 2 }));
    expect(home.city).toBe(name === 'deepUpdate' ? 'b' : 'a');
  });

  test('keeps one with methods if the right names only its fields', () => {
    const changes = { hour: 12, zone: { offset: 1 }, other: undefined };
    const { clock } = merge({ clock: new Clock() }, { clock: changes });
    expect([clock instanceof Clock, clock.isNoon]).toEqual([true, true]);
    expect(clock.zone).toStrictEqual({ name: 'UTC', offset: 1 });
  });

  test.each(Object.entries(sizes))('a size with %s takes new fields', (_, create) => {
    const old = create();
    const once = merge({ size: old }, { size: { w: 1, h: 3 } }).size;
    expect([once instanceof old.constructor, once.w, once.h, once.area()]).toEqual([true, 1, 3, 3]);
    expect(JSON.stringify(once)).toBe('{"w":1,"h":3}');
    expect(old.h).toBe(once === old ? 3 : 2);

    const twice = merge({ size: once }, { size: { w: 2 } }).size;
    expect([twice.area(), JSON.stringify(twice)]).toEqual([6, '{"w":2,"h":3}']);
    const partly = merge({ size: create() }, { size: { h: 4 } }).size;
    expect([partly.w, partly.area(), JSON.stringify(partly)]).toEqual([1, 4, '{"w":1,"h":4}']);
  });

  test('a deeply frozen instance takes new fields', () => {
    const clock = Object.freeze(new Clock());
    Object.freeze(clock.zone);
    const result = merge({ clock }, { clock: { hour: 1, zone: { name: 'CET', offset: 1 } } }).clock;
    expect([result instanceof Clock, result.zone]).toEqual([true, { name: 'CET', offset: 1 }]);
  });

  test.each([Symbol.iterator, Symbol.toStringTag])('a literal with %o keeps its keys', (mark) => {
    const bag = { items: [1], [mark]: () => [1].values() };
    const result = merge({ bag: { ...bag } }, { bag: { label: 'x' } }).bag;
    expect(Reflect.ownKeys(result)).toEqual(['items', 'label', mark]);
  });

  test.each([
    [new (class extends Clock {})(), { hour: 2, other: 1 }],
    [new Clock(), { tick: 1 }],
    [new Address(), new Address()],
    [new Error('no'), { message: 'yes' }],
    [new URL('x:y'), { href: 'x:z' }],
    [new Date(), {}],
  ])('replaces %o by %o', (left, right) => {
    expect(merge({ a: left }, { a: right }).a).toStrictEqual(right);
  });
});

test('the type of a merged instance is true', () => {
  const { home } = deepUnion({ home: new Address() }, { home: { city: 'b' } });
  expectTypeOf(home).toEqualTypeOf<{ city: string; zip: number }>();
  expect(home.zip).toBe(1);
});

test('the rules hold inside an instance', () => {
  const merge = createDeepUnion({ remove: 'null', at: { home: { zip: () => 0 } } });
  const { home } = merge({ home: new Address() }, { home: { city: null, zip: 2 } });
  expect([home instanceof Address, Object.entries(home)]).toEqual([true, [['zip', 0]]]);
});

test('an iterable literal is typed as merged', () => {
  const bag = { items: [1], [Symbol.iterator]: () => [1].values() };
  const { items, label } = deepUnion({ bag }, { bag: { label: 'x' } }).bag;
  expectTypeOf({ items, label }).toEqualTypeOf<{ items: number[]; label: string }>();
  expect([items, label]).toEqual([[1], 'x']);
});

test.each<[string, object]>([
  ['an iterable instance', Object.create({ *[Symbol.iterator]() {} }, { b: {} })],
  [
    'an instance with a primitive value',
    Object.create({ [Symbol.toPrimitive]: () => 1 }, { b: {} }),
  ],
  ['a literal tagged as a Map', { [Symbol.toStringTag]: 'Map' }],
  ['a literal tagged as a Set', { [Symbol.toStringTag]: 'Set' }],
  ['a function without a prototype', Object.setPrototypeOf(() => 1, null)],
])('%s is replaced', (_, left) => {
  const right = { b: 1 };
  expect(deepUnion({ a: left }, { a: right }).a).toBe(right);
});

test('a value on the prototype is no method', () => {
  const left = Object.assign(Object.create({ kind: 'row' }), { a: 1 });
  expect({ ...deepUnion({ left }, { left: { b: 2 } }).left }).toEqual({ a: 1, b: 2 });
});
