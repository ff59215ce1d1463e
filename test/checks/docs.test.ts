/** In an example, `//=>` claims the value and `//::` the type of the declaration above it. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import * as keywise from 'keywise';
import * as map from 'keywise/map';
import ts from 'typescript';
import { expect, expectTypeOf, test } from 'vitest';
import { effect, reactive } from 'vue';
import { createProgram, messagesOf, root } from '../support/compiler.js';
import { declarationsOf } from '../support/exports.js';

const read = (path: string) => readFileSync(root + path, 'utf8');
const filesIn = (folder: string) =>
  readdirSync(root + folder)
    .filter((name) => name.includes('.'))
    .map((name) => `${folder}/${name}`);
const found = (paths: string[], pattern: RegExp) =>
  paths.flatMap((path) =>
    [...read(path).matchAll(pattern)].map(([, code]) => ({
      path,
      isForMaps: path.startsWith('src/map') || code!.includes("from 'keywise/map'"),
      isStrict: code!.includes("import 'keywise/strict'"),
      code: code!.replace(/^ \*/gm, '').replace(/^import .*/gm, ''),
    })),
  );

const reference = filesIn('docs/reference');
const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs'), ...reference];

const examples = [
  ...found(pages, /```ts\n(.*?)```/gs),
  ...found(
    ['src', 'src/map', 'types', 'types/internal/changes', 'types/internal/deep'].flatMap(filesIn),
    /@example\n(.*?) \*\//gs,
  ),
];
const declared = declarationsOf('keywise');
const types = declared
  .filter(({ kind }) => kind === 'type')
  .map(({ name }) => name)
  .join();
const sections = reference.flatMap((path) => read(path).split(/^#+ /m));

/** The first overload has the most parameters. */
const exported = declared.filter(({ name }, index) => declared[index - 1]?.name !== name);

/** The tables of the types that have no section of their own. */
const tables = sections
  .filter((text) => /^(Results of the other|Deferred types|Options)/.test(text))
  .join();

test.each(exported)(
  "the reference shows $name, with the source's parameter names",
  ({ name, kind, parameters, tags }) => {
    const section = sections.find((text) => text.startsWith(`${name}\n`));
    const example = section ? /```ts.*```/s.exec(section)?.[0] : tags('example')[0];
    const signature = section?.split('\n')[2] ?? new RegExp(`\`${name}\\b.*?\``).exec(tables)?.[0];
    expect(example).toMatch(new RegExp(`\\b${name}\\b`));
    if (kind !== 'class') expect(signature?.match(/\w+/g)).toEqual([name, ...parameters]);
  },
);

test.each(
  [declared, declarationsOf('keywise/map')].flatMap((all) => all.map((one) => ({ ...one, all }))),
)(
  'the hover of $name has a summary, a link and every parameter',
  ({ name, kind, summary, links, tags, parameters, typeParameters, all }) => {
    const subjects = (tag: string) => tags(tag).map((text) => text.split(' ')[0]);
    expect(summary).not.toBe('');

    // The error is declared in a file that both entry points share, where no function is in scope.
    expect(links.length > 0).toBe(kind !== 'class');
    const isExported = (link: string) => link !== name && all.some((one) => one.name === link);
    expect(links.filter((link) => !link.isLive || !isExported(link.name))).toEqual([]);

    if (kind !== 'function') return;
    expect(subjects('param')).toEqual(parameters);
    expect(tags('throws').length > 0).toBe(!['replace', 'remove'].includes(name));
    const hidden = typeParameters.filter((one) => /^(Expected|Inferred|Given|Wider)$/.test(one));
    expect(subjects('typeParam')).toEqual(expect.arrayContaining(hidden));
  },
);

test.each(pages)('the links of %s lead to pages and headings', (page) => {
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title!
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? posix.join(posix.dirname(page), file) : page;
      return !pages.includes(target) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(examples)('an example in $path holds', ({ isForMaps, isStrict, code }) => {
  const [entry, library] = isForMaps ? ['keywise/map', map] : ['keywise', keywise];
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
  const messagesWith = (imports: string) => {
    const { program, file } = createProgram(`${imports}
      import { ${Object.keys(library)} } from '${entry}'; import type { ${types} } from 'keywise';
      ${body.includes('reactive(') ? "import { effect, reactive } from 'vue';" : ''} import { expectTypeOf } from 'expect-type'; declare const expect: any; ${body}`);
    return messagesOf(program, file);
  };
  if (!isStrict) expect(messagesWith('')).toEqual([]);
  expect(messagesWith("import 'keywise/strict';")).toEqual([]);

  const scope = { ...library, effect, reactive, expect, expectTypeOf };
  new Function(...Object.keys(scope), ts.transpile(body, { target: ts.ScriptTarget.ES2022 }))(
    ...Object.values(scope),
  );
});
