import { patch } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

class Tile {
  side = 2;
  get area() {
    return this.side ** 2;
  }
}

test('keeps the class', () => {
  const result = patch(new Tile(), { side: 3 });
  expectTypeOf(result).toEqualTypeOf<Tile>();
  expect([result instanceof Tile, result.area]).toEqual([true, 9]);
  expect(Object.getPrototypeOf(patch(Object.create(null), {}))).toBe(null);
});

test('keeps the keys that are not enumerable, and keeps them so', () => {
  const secret = Symbol('secret');
  const error = Object.defineProperty(Object.assign(new Error('no'), { code: 1 }), secret, {
    value: 7,
  });
  const result = patch(error, { code: 2 });
  expect([result.message, result.stack, Reflect.get(result, secret)]).toEqual([
    'no',
    error.stack,
    7,
  ]);
  expect(Object.entries(patch(error, { code: 2, message: 'yes' }))).toEqual([['code', 2]]);
});

test('runs no setter, which could write into the base', () => {
  class Box {
    size = { width: 1 };
    get width() {
      return this.size.width;
    }
    set width(width) {
      this.size.width = width;
    }
  }
  const box = new Box();
  expect([patch(box, { width: 2 }).width, box.width]).toEqual([2, 1]);
});

test('a copy of a frozen base is not frozen', () => {
  expect(Object.isFrozen(patch(Object.freeze(new Error('no')), {}))).toBe(false);
});

test('private fields do not survive', () => {
  class Safe {
    #code = 1;
    get code() {
      return this.#code;
    }
  }
  expect(() => patch(new Safe(), {}).code).toThrow(TypeError);
});

test('takes a computed key', () => {
  const form = { name: '', email: '' };
  const field = 'email' as keyof typeof form;
  expect(patch(form, { [field]: 'x' })).toStrictEqual({ name: '', email: 'x' });
});

test("keeps a plain object's hidden names, and leaves its hidden symbols behind", () => {
  const base = Object.defineProperties({}, { name: { value: 1 }, [Symbol()]: { value: 2 } });
  expect(Reflect.ownKeys(patch(base, {}))).toEqual(['name']);
});

test('skips undefined', () => {
  const result = patch({ a: 1, b: 2 }, { a: undefined, b: 3 });
  expect(result).toStrictEqual({ a: 1, b: 3 });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: number }>();
});

test('a change to a getter sets no field that the getter only consults', () => {
  class Lamp {
    plugged = true;
    on = true;
    label: string | undefined;
    get lit() {
      return this.plugged && this.on;
    }
    get name() {
      return this.label ?? 'lamp';
    }
  }
  expect({ ...patch(new Lamp(), { lit: false, name: 'x' }) }).toStrictEqual({
    ...new Lamp(),
    lit: false,
    name: 'x',
  });
});

test("keeps an instance's hidden keys, which only resemble a store's", () => {
  const keys = [
    Symbol(),
    Symbol('my mobx'),
    Symbol('solid-proxy 2'),
    Symbol('store-nodes'),
    'mobx',
  ];
  const base = new (class {})();
  for (const key of keys) Object.defineProperty(base, key, { get: () => 1 });
  expect(keys.map((key) => Reflect.get(patch(base, {}), key))).toEqual(keys.map(() => 1));
});
