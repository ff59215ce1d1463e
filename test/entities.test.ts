import { deepDifference, difference } from 'keywise';
import { describe, expect, test } from 'vitest';

describe('an entity that keeps its fields behind getters', () => {
  class Row {
    values = { name: 'Ethel', hash: 'c0ffee' };
    get hash() {
      return this.values.hash;
    }
  }
  class Entity extends Row {
    toJSON() {
      return this.values;
    }
  }
  const user = new Entity();

  test('cannot drop one', () => {
    const error = new TypeError(
      'difference: argument 1 has hash behind a getter; call toJSON() first',
    );
    expect(() => difference(user, ['hash'])).toThrow(error);
    expect(() => difference(user, { hash: 0 })).toThrow(error);
    expect(() => deepDifference({ users: [user] }, { users: { hash: true } })).toThrow(
      'deepDifference: argument 1 has users.0.hash behind a getter',
    );
  });

  test('can drop an own key, as can a class without toJSON', () => {
    expect(difference(user, ['values'])).toStrictEqual({});
    expect(difference(new Row(), ['hash'])).toStrictEqual({ ...new Row() });
  });
});

test.each([{}, { toJSON: () => 1 }])(
  'a getter can be dropped where the class has no toJSON: %o',
  (own) => {
    const row = Object.assign(
      new (class {
        get id() {
          return 1;
        }
      })(),
      own,
    );
    const results = [
      difference(row, ['id']),
      difference(row, { id: 0 }),
      deepDifference(row, { id: true }),
    ];
    expect(results).toStrictEqual([own, own, own]);
  },
);
