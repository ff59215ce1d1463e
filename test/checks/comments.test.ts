/** The examples in the internal types' comments are true, and the comments reach the package. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram, root, textOf } from '../support/compiler.js';

const read = (path: string) => readFileSync(root + path, 'utf8');
const filesIn = (folder: string) =>
  readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);

const internal = filesIn('types/internal');
const oneLine = (comment: string) => comment.replace(/\s*\n\s*\*?\s*/g, ' ').trim();

const imports = filesIn('types').map((path) => {
  const names = read(path).match(/(?<=^export (type|interface) )\w+/gm) ?? [];
  return `import type { ${names} } from './${path.replace(/ts$/, 'js')}';`;
});

/** The pairs of types that are not equal. They can name every exported type, and a type parameter `T`. */
function unequal(pairs: string[][], declarations = '') {
  const lines = pairs.map(
    ([one, other]) =>
      `<T extends { id: number }>() => expectTypeOf<${one}>().toEqualTypeOf<${other}>();`,
  );
  const prelude = `import { expectTypeOf } from 'expect-type'; ${imports.join('')} ${declarations}`;
  const { program, file } = createProgram([prelude, ...lines].join('\n'));
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    (error) => {
      const { line } = file.getLineAndCharacterOfPosition(error.start!);
      return `${pairs[line - 1]?.join(' //:: ')}: ${textOf(error)}`;
    },
  );
}

// An example that declares something is a public type's, and is checked with the docs.
const examples = internal.flatMap((path) =>
  [...read(path).matchAll(/@example (.*?)(?=@example|\*\/)/gs)].map(([, text]) =>
    oneLine(text!).split(' //:: '),
  ),
);

test('each `@example Type //:: Result` holds', () => {
  expect(examples.length).toBeGreaterThan(0);
  expect(unequal(examples)).toEqual([]);
});

const shapes = ['{ a: 1; b: 1 }', '{ a?: 2; c: 2 }', '{ b: 3; c?: 3; d?: 3 }', '{}'];

test.each(['Union', 'Difference'])(
  'the short %s in its file equals it on plain objects',
  (name) => {
    const [short] = /type Plain.*?;(?=\n \*(\/|\n))/s.exec(read(`types/${name.toLowerCase()}.ts`))!;
    const rights = name === 'Union' ? shapes : ["'a'", "'b' | 'c'", "'z'"];
    const pairs = shapes.flatMap((left) =>
      rights.map((right) => [
        `Flat<Plain${name}<${left}, ${right}>>`,
        `${name}<${left}, ${right}>`,
      ]),
    );
    const flat = 'type Flat<Type> = { [Key in keyof Type]: Type[Key] };';
    expect(unequal(pairs, flat + oneLine(short))).toEqual([]);
  },
);

test('every internal file opens with what it computes', () => {
  const lacksHeader = (path: string) =>
    !/^\/\*\*\s+(\* )?@file /.test(
      read(path)
        .replace(/^(import|export type \{) [^;]*;/gm, '')
        .trim(),
    );
  expect(
    [...internal, ...filesIn('src/internal'), ...filesIn('src/map/internal')].filter(lacksHeader),
  ).toEqual([]);
});

const built = read('dist/index.d.ts');

test('every comment on the internal types is in the built declarations', () => {
  const text = oneLine(built);
  const comments = internal.flatMap((path) => read(path).match(/\/\*[^]*?\*\/|\/\/ .*/g) ?? []);
  const isLost = (comment: string) => !text.includes(oneLine(comment));
  expect(comments.filter((each) => !/eslint-|prettier-/.test(each)).filter(isLost)).toEqual([]);
});

test('the built declarations name no source file, and no line is long but for a string', () => {
  const isLong = (line: string) => line.replace(/'.*'/, '').length > 130;
  expect(built.split('\n').filter((line) => isLong(line) || /(?<!\.d)\.ts\b/.test(line))).toEqual(
    [],
  );
});
