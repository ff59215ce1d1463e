/** Polluted prototypes, and getters that change their operand. */
import * as keywise from 'keywise';
import * as map from 'keywise/map';
import { expect, test } from 'vitest';

const k: any = keywise;

function results() {
  const operand = () => ({ a: [1], b: { c: null }, n: 1 });
  const view = k.unionView(operand());
  const parsed = JSON.parse('{"__proto__":1}');
  const getter = Object.defineProperty({}, 'a', {
    __proto__: null,
    get: () => 1,
  } as PropertyDescriptor);
  let refusal = 'none';
  try {
    k.update(Object.freeze(operand()), { n: 2 });
  } catch (error) {
    refusal = String(error);
  }
  return JSON.stringify([
    k.deepUnion(operand(), operand(), { n: undefined }),
    k.createDeepUnion({})(operand(), operand()),
    k.createDeepUnion({ at: { b: {} } })(operand(), operand()),
    k.createDeepPatch({ at: { b: {} } })(operand(), operand()),
    k.intersection(operand(), new Set(['a', 'value', 'get'])),
    k.difference(operand(), new Set(['a'])),
    k.fromKeys(new Set(['__proto__']), 1),
    k.unionDefined(parsed),
    k.patch(getter, {}).a,
    k.deepPatch(operand(), { b: { c: 1 } }),
    k.deepUpdate(operand(), { b: { c: 1 }, value: {} }),
    k.deepDifference(operand(), { b: {} }),
    k.deepDifference(operand(), k.eachValue({ c: true })),
    k.changesBetween({ b: {} }, operand()),
    k.patch(operand(), { n: k.remove(), b: k.ifPresent({ c: { value: 1 } }) }),
    [...map.difference(new Map([[1, 1]]), new Set([1]))],
    [{ ...view }, Object.getPrototypeOf(view) === Object.prototype],
    refusal,
  ]);
}

test.each([
  ['arrays', 'concat'],
  ['skip', 'nothing'],
  ['remove', 'null'],
  ['clone', 1],
  ['at', { a: 'concat' }],
  ['*', 'concat'],
  ['c', true],
  ['resolve', () => 'steered'],
  ['get', () => 'steered'],
  ['set', () => 'steered'],
  ['getPrototypeOf', () => null],
  ['value', 'steered'],
  ['writable', true],
  ['result', 'steered'],
  ['$$typeof', Symbol()],
  ['__v_skip', true],
  ['toJSON', undefined],
  ['Array', () => 'steered'],
])('Object.prototype.%s has no effect', (key, value) => {
  const expected = results();
  Reflect.set(Object.prototype, key, value);
  let polluted;
  try {
    polluted = results();
  } finally {
    Reflect.deleteProperty(Object.prototype, key);
  }
  expect(polluted).toBe(expected);
});

const symbol = Symbol('later');

/** `toString` would be found on the prototype once it is deleted. */
const deleting = () => ({
  get a() {
    for (const key of ['b', 'toString', symbol]) Reflect.deleteProperty(this, key);
    return 1;
  },
  b: 2,
  toString: 2,
  [symbol]: 2,
});
const everyKey = { a: 0, b: 0, toString: 0, [symbol]: 0 };

test.each<[string, (operand: object) => unknown]>([
  ['union', (operand) => k.union({}, operand)],
  ['unionAll', (operand) => k.unionAll([operand])],
  ['unionDefined', (operand) => k.unionDefined(operand)],
  ['unionWith', (operand) => k.unionWith(operand, {}, () => 0)],
  ['disjointUnion', (operand) => k.disjointUnion(operand)],
  ['update', (operand) => k.update({}, operand)],
  ['patch', (operand) => k.patch(operand, {})],
  ['difference', (operand) => k.difference(operand, [])],
  ['symmetricDifference', (operand) => k.symmetricDifference({}, operand)],
  ['intersection', (operand) => k.intersection(everyKey, operand)],
  ['intersection by list', (operand) => k.intersection(operand, Reflect.ownKeys(everyKey))],
  ['intersectionWith', (operand) => k.intersectionWith(operand, everyKey, (left: unknown) => left)],
  ['intersectionWhere', (operand) => k.intersectionWhere(operand, () => true)],
  ['deepUnion', (operand) => k.createDeepUnion({ skip: 'nothing' })({}, operand)],
  ['clone', (operand) => k.createDeepUnion({ clone: true })({ operand }).operand],
  ['deepUpdate', (operand) => k.deepUpdate({}, { operand }).operand],
  ['deepDifference', (operand) => k.deepDifference(operand, {})],
])('%s skips a key that a getter has deleted, as spread does', (_, run) => {
  expect(Reflect.ownKeys(run(deleting()) as object)).toEqual(['a']);
});

test('a getter of Object.prototype is no getter of the class', () => {
  let reads = 0;
  Object.defineProperty(Object.prototype, 'late', {
    configurable: true,
    get: () => reads++,
    set() {},
  });
  try {
    k.patch(new (class {})(), { late: 1 });
  } finally {
    Reflect.deleteProperty(Object.prototype, 'late');
  }
  expect(reads).toBe(0);
});

test('a symbol that is not enumerable is no key', () => {
  const operand = Object.defineProperty({}, symbol, { value: 1 });
  expect([k.unionDefined(operand), k.difference(operand, [])].map(Reflect.ownKeys)).toEqual([
    [],
    [],
  ]);
});
