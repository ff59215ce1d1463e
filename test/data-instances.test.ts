/** The option `instances: 'merge'`, in both factories. */
import { createDeepPatch, createDeepUnion } from 'keywise';
import { describe, expect, test } from 'vitest';
import { markRaw } from 'vue';

class Dto {
  constructor(fields: object) {
    Object.assign(this, fields);
  }
}

describe.each<[string, (options: object) => (...operands: any[]) => any]>([
  ['createDeepUnion', createDeepUnion],
  ['createDeepPatch', createDeepPatch<any>],
])('%s', (_, create) => {
  const merge = create({ instances: 'merge' });
  const base = { axis: { min: 0, ticks: { size: 1, color: 'red' } } };

  test('merges an instance without methods, at any depth and in any layer', () => {
    const layer = { axis: new Dto({ min: undefined, ticks: new Dto({ size: 2 }) }) };
    const merged = { axis: { min: 0, ticks: { size: 2, color: 'red' } } };
    expect(merge(base, layer)).toStrictEqual(merged);
    expect(merge(base, { axis: {} }, layer)).toStrictEqual(merged);
    expect(create({})(base, layer).axis).toBe(layer.axis);
  });

  test('merges it into an instance, which keeps its class', () => {
    const { axis } = merge({ axis: new Dto({ min: 0 }) }, { axis: new Dto({ max: 1 }) });
    expect(axis).toStrictEqual(new Dto({ min: 0, max: 1 }));
  });

  test("reads its class's getters", () => {
    class Axis {
      #min = 5;
      get min() {
        return this.#min;
      }
    }
    expect(merge(base, { axis: new Axis() }).axis).toStrictEqual({ ...base.axis, min: 5 });
  });

  test('stores it as it is where there is nothing to merge into', () => {
    const axis = new Dto({});
    expect(merge({}, { axis }).axis).toBe(axis);
  });

  test.each([
    new Date(),
    new Error('x'),
    new URL('a:b'),
    markRaw(new Dto({})),
    new (class {
      run() {}
    })(),
  ])('does not merge %o', (axis) => expect(merge(base, { axis }).axis).toBe(axis));
});

test('remove reaches into an instance that merges with nothing', () => {
  const merge = createDeepUnion({ instances: 'merge', remove: 'null' });
  expect(merge({}, { a: { b: new Dto({ c: null, d: 1 }) } })).toStrictEqual({ a: { b: { d: 1 } } });
});
