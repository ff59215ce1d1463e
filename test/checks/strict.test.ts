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

const prelude = `import 'keywise/strict';
  interface Server { host: string; token?: string }
  declare const server: Server, id: string;
  declare const s: { error?: string; tags: Record<string, 1>; current: Server; byId: Record<string, Server> };`;

test.each([
  ['k.patch(s, { error: undefined })', 'error', /'error'.*replace\(value\) or remove\(\)/],
  ['k.deepPatch({ s }, { s: { tags: {} } })', 'tags', /'tags'.*replace\(\{\}\)/],
  ['k.deepPatch(s, { current: server })', 'current', /'current'.*replace\(value\), or ifPresent/],
  [
    'k.deepUpdate(s, { byId: { [id]: server } })',
    'byId',
    /computed key.*replace\(value\), or ifPresent/,
  ],
  ["type Shown = k.Difference<Server, 'tokn'>", "'tokn'", /"host"|keyof Server/],
  ["type Shown = k.Intersection<Server, ['tokn']>", "['tokn']", /"host"|keyof Server/],
  [
    'type Shown = k.DeepDifference<Server, { tokn: true }>',
    '{ tokn: true }',
    /'tokn' is not in.*("host"|keyof Server)/,
  ],
])('%s is an error at %s that offers the cure', (code, at, text) => {
  const errors = errorsOf(`${prelude} ${code};`);
  expect(errors).toEqual([{ at, text: expect.stringMatching(text) }]);
  expect(errors[0]!.text.length).toBeLessThanOrEqual(500);
});
