/** What `keywise/strict` says, and that all it refuses compiles without it. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram, errorsOf, messagesOf, root } from '../support/compiler.js';

test.each([true, false])(
  'without the import nothing is refused, exact %s',
  (exactOptionalPropertyTypes) => {
    const text = readFileSync(`${root}test-d/strict/strict.test-d.ts`, 'utf8');
    const plain = text.replace(/import 'keywise\/strict';|\/\/ @ts-expect-error.*/g, '');
    const { program, file } = createProgram(plain, { exactOptionalPropertyTypes });
    expect(messagesOf(program, file)).toEqual([]);
  },
);

test('without strictNullChecks, only the rule about undefined is left out', () => {
  const { program, file } = createProgram(
    `import 'keywise/strict'; import { deepPatch, patch } from 'keywise';
     interface Server { host: string; token?: string }
     declare const s: { a: number; user: { name?: string }; byId: Record<string, Server> }, server: Server;
     patch(s, { a: 1 }); deepPatch(s, { a: undefined, user: { name: 'x' } });
     deepPatch(s, { user: {} }); deepPatch(s, { byId: { [server.host]: server } });`,
    { strictNullChecks: false, strictPropertyInitialization: false },
  );
  expect(messagesOf(program, file)).toEqual([
    expect.stringContaining('changes nothing'),
    expect.stringContaining('old optional keys would stay'),
  ]);
});

const prelude = `import 'keywise/strict';
  interface Server { host: string; token?: string }
  interface Filters { genre?: string; year?: number }
  declare const server: Server, id: string, genre: string | undefined;
  declare const s: {
    error?: string; tags: Record<string, 1>; current: Server; byId: Record<string, Server>; filters?: Filters;
  };`;

test.each<[code: string, at: string, text: RegExp, ...cures: string[]]>([
  [
    'k.patch(s, { error: undefined })',
    'error',
    /'error'.*replace\(value\) or remove\(\)/,
    'k.patch(s, { error: k.replace(undefined) })',
    'k.patch(s, { error: k.remove() })',
  ],
  [
    'k.deepPatch({ s }, { s: { tags: {} } })',
    'tags',
    /'tags'.*replace\(\{\}\)/,
    'k.deepPatch({ s }, { s: { tags: k.replace({}) } })',
  ],
  [
    'k.deepPatch(s, { current: server })',
    'current',
    /'current'.*replace\(value\), or ifPresent/,
    'k.deepPatch(s, { current: k.replace(server) })',
    'k.deepPatch(s, { current: k.ifPresent(server) })',
  ],
  [
    'k.deepUpdate(s, { byId: { [id]: server } })',
    'byId',
    /computed key.*replace\(value\), or ifPresent/,
    'k.deepUpdate(s, { byId: { [id]: k.replace(server) } })',
    'k.deepUpdate(s, { byId: { [id]: k.ifPresent(server) } })',
  ],
  [
    'k.deepPatch(s, { filters: { genre: undefined } })',
    'genre',
    /ifPresent\(\{ genre: remove\(\) \}\) or replace\(branch\)/,
    'k.deepPatch(s, { filters: k.ifPresent({ genre: k.remove() }) })',
    'k.deepPatch(s, { filters: k.replace({ ...s.filters, genre: undefined }) })',
    'k.deepPatch(s, { filters: k.replace(k.patch(s.filters ?? {}, { genre: k.remove() })) })',
  ],
  [
    'k.deepPatch(s, { filters: { genre } })',
    'genre',
    /ifPresent\(\{ genre: replace\(value\) \}\)/,
    'k.deepPatch(s, { filters: k.ifPresent({ genre: k.replace(genre) }) })',
  ],
  [
    "k.deepPatch(s, { byId: { [id]: { host: 'a', token: undefined } } })",
    'byId',
    /ifPresent\(\{ token: remove\(\) \}\)/,
    "k.deepPatch(s, { byId: { [id]: k.ifPresent({ host: 'a', token: k.remove() }) } })",
    "k.deepPatch(s, { byId: { [id]: k.replace({ host: 'a', token: undefined }) } })",
  ],
  ['k.patch(s, { eror: undefined, tgs: {} })', 'tgs', /'tgs' is not in the base/],
  [
    'k.deepPatch({} as { at?: { 1: 1 | undefined } }, { at: { 1: undefined } })',
    '1',
    /ifPresent\(\{ 1: replace\(value\) \}\)/,
    'k.deepPatch({} as { at?: { 1: 1 | undefined } }, { at: k.ifPresent({ 1: k.replace(undefined) }) })',
  ],
  [
    'k.deepPatch({} as { at?: { [Symbol.match]?: 1 } }, { at: { [Symbol.match]: undefined } })',
    '[Symbol.match]',
    /ifPresent\(\{ \[key\]: remove\(\) \}\)/,
    'k.deepPatch({} as { at?: { [Symbol.match]?: 1 } }, { at: k.ifPresent({ [Symbol.match]: k.remove() }) })',
  ],
  [
    'k.deepPatch({} as { at?: Record<string, 1 | undefined> }, { at: { [id]: undefined } })',
    'at',
    /ifPresent\(\{ \[key\]: remove\(\) \}\)/,
    'k.deepPatch({} as { at?: Record<string, 1 | undefined> }, { at: k.ifPresent({ [id]: k.remove() }) })',
  ],
  ["type Shown = k.Difference<Server, 'tokn'>", "'tokn'", /"host"|keyof Server/],
  ["type Shown = k.Intersection<Server, ['tokn']>", "['tokn']", /"host"|keyof Server/],
  [
    'type Shown = k.DeepDifference<Server, { tokn: true }>',
    '{ tokn: true }',
    /'tokn' is not in.*("host"|keyof Server)/,
  ],
])('%s is an error at %s whose cures compile', (code, at, text, ...cures) => {
  const errors = errorsOf(`${prelude} ${code};`);
  expect(errors).toEqual([{ at, text: expect.stringMatching(text) }]);
  expect(errors[0]!.text.length).toBeLessThanOrEqual(500);
  expect(errorsOf(`${prelude} ${cures.join(';')};`)).toEqual([]);
});
