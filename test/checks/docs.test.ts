/** In an example, `//=>` claims the value and `//::` the type of the declaration above it. */
import { readdirSync, readFileSync } from 'node:fs';
import * as keywise from 'keywise';
import * as map from 'keywise/map';
import ts from 'typescript';
import { expect, expectTypeOf, test } from 'vitest';
import { effect, reactive } from 'vue';
import { createProgram, messagesOf, root } from '../support/compiler.js';

const read = (path: string) => readFileSync(root + path, 'utf8');
const filesIn = (folder: string) =>
  readdirSync(root + folder)
    .filter((name) => name.includes('.'))
    .map((name) => `${folder}/${name}`);
const found = (paths: string[], pattern: RegExp) =>
  paths.flatMap((path) =>
    [...read(path).matchAll(pattern)].map(([, code]) => ({
      path,
      code: code!.replace(/^ \*/gm, '').replace(/^import .*/gm, ''),
    })),
  );

const examples = [
  ...found(['README.md', ...filesIn('docs')], /```ts\n(.*?)```/gs),
  ...found(['src', 'src/map', 'types'].flatMap(filesIn), /@example\n(.*?) \*\//gs),
];
const types = [...read('src/index.ts').matchAll(/export type \{(.*)\}/g)]
  .map(([, names]) => names)
  .join();

test('every export has an example', () => {
  const exported = [...Object.keys(keywise), ...types.split(',')].map((name) => name.trim());
  expect(
    exported.filter((name) => !examples.some(({ code }) => new RegExp(`\\b${name}\\b`).test(code))),
  ).toEqual([]);
});

test.each(examples)('an example in $path holds', ({ path, code }) => {
  const [entry, library] = path.includes('map') ? ['keywise/map', map] : ['keywise', keywise];
  let subject = '';
  let claims = 0;
  const lines = code.split('\n').map((line) => {
    const [, keyword, name] = /^ ?(const|type) (\w+)/.exec(line) ?? [];
    if (name) subject = keyword === 'type' ? name : `typeof ${name}`;
    const [, kind, claim] = /\/\/(=>|::) (.*)/.exec(line) ?? [];
    if (!kind) return line;
    claims++;
    return kind === '::'
      ? `expectTypeOf<${subject}>().toEqualTypeOf<${claim}>();`
      : `expect(${subject.replace('typeof ', '')}).toStrictEqual(${claim});`;
  });
  expect(claims).toBeGreaterThan(0);

  const body = lines.join('\n');
  const { program, file } = createProgram(`
    import { ${Object.keys(library)} } from '${entry}'; import type { ${types} } from 'keywise';
    ${body.includes('reactive(') ? "import { effect, reactive } from 'vue';" : ''} import { expectTypeOf } from 'expect-type'; declare const expect: any; ${body}`);
  expect(messagesOf(program, file)).toEqual([]);

  const scope = { ...library, effect, reactive, expect, expectTypeOf };
  new Function(...Object.keys(scope), ts.transpile(body, { target: ts.ScriptTarget.ES2022 }))(
    ...Object.values(scope),
  );
});
