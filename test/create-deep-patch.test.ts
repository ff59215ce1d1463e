import { byKey, createDeepPatch, ifPresent, remove, replace } from 'keywise';
import { describe, expect, expectTypeOf, test } from 'vitest';

interface Config {
  port: number;
  note?: string | null;
  plugins: string[];
  headers: Record<string, string>;
  db: { host: string; hosts: string[]; pool?: { max: number; ids: number[] } };
  steps: { id: number; jobs?: number; tags?: string[] }[];
}

const defaults = (): Config => ({
  port: 80,
  plugins: ['log'],
  headers: { accept: 'text' },
  db: { host: 'local', hosts: ['a'] },
  steps: [{ id: 1, jobs: 4, tags: ['a'] }],
});

test('applies layers from left to right, and gives the type back', () => {
  const layer = createDeepPatch<Config>({ arrays: 'concat', at: { plugins: 'prepend' } });
  const config = layer(defaults(), { plugins: ['a'], db: { hosts: ['b'] } }, false, {
    plugins: ['b'],
    port: 1,
  });
  expect(config).toStrictEqual({
    ...defaults(),
    port: 1,
    plugins: ['b', 'a', 'log'],
    db: { host: 'local', hosts: ['a', 'b'] },
  });
  expectTypeOf(config).toEqualTypeOf<Config>();
});

test('shares what did not change, unless it clones', () => {
  const base = defaults();
  const layer = createDeepPatch<Config>({ arrays: 'unique' });
  expect(layer(base, { db: { host: 'local' } })).toBe(base);
  expect(layer(base, { port: 1 }).db).toBe(base.db);
  expect(createDeepPatch<Config>({})(base, { db: { host: 'x' } }, { db: { host: 'local' } })).toBe(
    base,
  );

  const cloned = createDeepPatch<Config>({ clone: true })(base);
  expect(cloned).toStrictEqual(base);
  expect([cloned === base, cloned.db === base.db, cloned.plugins === base.plugins]).not.toContain(
    true,
  );
});

test('keeps the class of the base and of a nested instance, also in a clone', () => {
  class Limits {
    ids = [1];
    max = 1;
  }
  class Server {
    limits = new Limits();
    list = [1];
  }
  const layer = createDeepPatch<Server>({ arrays: 'concat', clone: true });
  const server = layer(new Server(), { limits: { ids: [2], max: replace(2) } });
  expect(server).toBeInstanceOf(Server);
  expect(server.limits).toStrictEqual(Object.assign(new Limits(), { ids: [1, 2], max: 2 }));
});

test('skips null if it is told to, but not in replace', () => {
  const base = { ...defaults(), note: 'old' };
  const layer = createDeepPatch<Config>({ skip: 'nullish' });
  expect(layer(base, { note: null }).note).toBe('old');
  expect(layer(base, { note: replace(null) }).note).toBe(null);
  expect(createDeepPatch<Config>({})(base, { note: null }).note).toBe(null);
});

test('a marker wins over a rule', () => {
  const layer = createDeepPatch<Config>({
    arrays: 'concat',
    at: { note: () => 'ruled', headers: 'replace' },
  });
  const config = layer(
    defaults(),
    { plugins: ['a'], note: 'x' },
    { plugins: replace(['b']), note: remove(), headers: ifPresent({ host: 'h' }) },
    { plugins: ['c'] },
  );
  expect(config).toStrictEqual({
    ...defaults(),
    plugins: ['b', 'c'],
    headers: { accept: 'text', host: 'h' },
  });
});

test('rules hold inside ifPresent, and in a layer that is the base itself', () => {
  const base = { ...defaults(), db: { ...defaults().db, pool: { max: 1, ids: [1] } } };
  const layer = createDeepPatch<Config>({ at: { db: { pool: { ids: 'concat' } } } });
  expect(layer(base, { db: { pool: ifPresent({ ids: [2] }) } }).db.pool!.ids).toEqual([1, 2]);
  expect(layer(base, base).db.pool!.ids).toEqual([1, 1]);
});

test("'replace' applies the layer to an empty object", () => {
  const layer = createDeepPatch<Config>({
    arrays: 'concat',
    at: { headers: 'replace', plugins: 'replace' },
  });
  const config = layer(defaults(), {
    headers: { a: 'x', b: undefined, c: remove(), d: replace('y') },
    plugins: [],
  });
  expect([config.headers, config.plugins]).toStrictEqual([{ a: 'x', d: 'y' }, []]);
});

test('byKey merges items by their rules, and keeps an object that is their key', () => {
  const layer = createDeepPatch<Config>({ at: { steps: byKey('id', { tags: 'concat' }) } });
  expect(layer(defaults(), { steps: [{ id: 2 }, { id: 1, tags: ['b'] }] }).steps).toStrictEqual([
    { id: 1, jobs: 4, tags: ['a', 'b'] },
    { id: 2 },
  ]);

  const id = {};
  const byObject = createDeepPatch<{ rows: { id: object; n: number }[] }>({
    at: { rows: byKey('id') },
  });
  expect(byObject({ rows: [{ id, n: 1 }] }, { rows: [{ id, n: 2 }] }).rows[0]!.id).toBe(id);
});

test('merges collections if it is told to', () => {
  type Held = { seen: Set<number>; byId: Map<number, { a?: 1; b?: 1 }> };
  const held = createDeepPatch<Held>({ collections: 'merge' })(
    { seen: new Set([1]), byId: new Map([[1, { a: 1 }]]) },
    { seen: new Set([2]), byId: new Map([[1, { b: 1 }]]) },
  );
  expect(held).toStrictEqual({ seen: new Set([1, 2]), byId: new Map([[1, { a: 1, b: 1 }]]) });
});

describe('a function rule', () => {
  const calls: unknown[][] = [];
  const noting = <Value>(...given: [old: unknown, next: Value]) => (calls.push(given), given[1]);

  test('gets what would be stored without it, once for each layer that gives the key', () => {
    const layer = createDeepPatch<Config>({ arrays: 'concat', at: { db: noting, port: noting } });
    layer(defaults(), { db: { hosts: ['b'] }, port: 80 }, {}, { port: 2 }, { port: undefined });
    expect(calls.splice(0)).toStrictEqual([
      [defaults().db, { host: 'local', hosts: ['a', 'b'] }],
      [80, 80],
      [80, 2],
    ]);
  });

  test('runs if the base lacks the key, and may leave it out', () => {
    const layer = createDeepPatch<Config>({
      at: { headers: { '*': (old, next) => `${old}, ${next}` }, note: () => undefined },
    });
    expect(layer(defaults(), { headers: { accept: 'json', host: 'h' }, note: 'x' })).toStrictEqual({
      ...defaults(),
      headers: { accept: 'text, json', host: 'undefined, h' },
    });
  });

  test('does not run inside a value that is stored whole', () => {
    const layer = createDeepPatch<Config>({ at: { db: { pool: { max: noting } } } });
    layer(defaults(), { db: { pool: { max: 1, ids: [] } } }, { db: { pool: { max: 2, ids: [] } } });
    expect(calls.splice(0)).toStrictEqual([[1, 2]]);
  });
});

test('no layer changes a prototype', () => {
  const hostile = JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');
  const layer = createDeepPatch<Record<string, any>>({
    arrays: 'concat',
    at: { a: 'replace', b: (_, next) => next },
  });
  const config = layer({ a: {}, b: {} }, hostile, { a: hostile, b: hostile }, hostile);
  for (const each of [config, config.a, config.b]) {
    expect(Object.getPrototypeOf(each)).toBe(Object.prototype);
    expect(Object.keys(each)).toContain('__proto__');
  }
  expect('x' in {}).toBe(false);
});
