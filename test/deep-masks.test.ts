import { deepDifference, deepIntersection, eachValue } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

class Member {
  name = 'Ethel';
  hash = 'c0ffee';
}
const team = { owner: null as Member | null, members: [new Member()], plan: { seats: 3 } };

test('omits from each item, and makes an instance plain', () => {
  const result = deepDifference(team, {
    members: { hash: true },
    owner: { hash: true },
    plan: false,
  });
  expect(result).toStrictEqual({ owner: null, members: [{ name: 'Ethel' }], plan: { seats: 3 } });
  expectTypeOf(result).toEqualTypeOf<{
    owner: { name: string } | null;
    members: { name: string }[];
    plan: { seats: number };
  }>();
  expect(result.plan).toBe(team.plan);
  expect(team.members[0]).toStrictEqual(new Member());
});

test('picks in the order of the mask, getters too', () => {
  const link = new URL('http://localhost:9/');
  const result = deepIntersection(
    { n: 1, grid: [[link]], m: 2 },
    { grid: { port: true }, n: true, m: false },
  );
  expect(Object.entries(result)).toStrictEqual([
    ['grid', [[{ port: '9' }]]],
    ['n', 1],
  ]);
  expectTypeOf(result).toEqualTypeOf<{ n: number; grid: { port: string }[][] }>();
});

test.each([deepDifference, deepIntersection] as any[])('%o says where it cannot go', (apply) => {
  const where = `${apply.name}: argument`;
  expect(() => apply({ a: [{ b: new Map() }] }, { a: { b: {} } })).toThrow(
    `${where} 1 at a.0.b is Map`,
  );
  expect(() => apply({ a: () => 1 }, { a: {} })).toThrow(`${where} 1 at a is function`);
  expect(() => apply({ a: { b: new Set() } }, { a: eachValue({}) })).toThrow(
    `${where} 1 at a.b is Set`,
  );
  expect(() => apply({}, { a: eachValue({ b: 1 }) })).toThrow(`${where} 2 at a.*.b is number`);
  expect(() => apply({}, { a: { b: 1 } })).toThrow(`${where} 2 at a.b is number`);
});

test('__proto__ is a key of the mask and of the result', () => {
  const parse = (text: string) => JSON.parse(`{"__proto__":${text}}`);
  expect(JSON.stringify(deepDifference(parse('{"a":1,"b":2}'), parse('{"a":true}')))).toBe(
    '{"__proto__":{"b":2}}',
  );
  expect(JSON.stringify(deepDifference(parse('{"a":1,"b":2}'), eachValue({ a: true })))).toBe(
    '{"__proto__":{"b":2}}',
  );
  expect(deepIntersection({} as any, parse('{"toString":true}'))).toStrictEqual({});
});

test('eachValue masks every entry, and a star is an ordinary key', () => {
  const members: Record<string, Member | null> = { a: new Member(), '*': new Member(), b: null };
  const shown = deepDifference({ members }, { members: eachValue({ hash: true }) });
  expect(shown).toStrictEqual({
    members: { a: { name: 'Ethel' }, '*': { name: 'Ethel' }, b: null },
  });
  expectTypeOf(shown).toEqualTypeOf<{ members: { [key: string]: { name: string } | null } }>();
  expect(deepIntersection(members, eachValue({ name: true }))).toStrictEqual(shown.members);
  expect(deepIntersection(members, { '*': { name: true } })).toStrictEqual({
    '*': { name: 'Ethel' },
  });
});

test('a mask that refers to itself applies at every level', () => {
  const mask: any = { secret: true };
  mask.kids = mask;
  mask.byName = eachValue(mask);
  const tree = { secret: 1, kids: [{ secret: 1, kids: [], byName: { a: { secret: 1, n: 1 } } }] };
  expect(deepDifference(tree, mask)).toStrictEqual({
    kids: [{ kids: [], byName: { a: { n: 1 } } }],
  });
  expect(() => deepDifference(mask, mask)).toThrow(RangeError);
});

test('undefined in a mask names nothing', () => {
  const mask = { a: undefined as true | undefined };
  expect(deepDifference({ a: 1 }, mask)).toStrictEqual({ a: 1 });
});
