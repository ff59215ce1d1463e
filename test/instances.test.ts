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
