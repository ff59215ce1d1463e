import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as keywise from 'keywise';
import * as map from 'keywise/map';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root, runCompiler } from '../support/compiler.js';

const folder = mkdtempSync(join(tmpdir(), 'keywise-'));
const run = (command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd: folder, encoding: 'utf8' });
const tarball = () => readdirSync(folder).find((name) => name.endsWith('.tgz'))!;

const program = `
  import { DuplicateKeyError, union } from 'keywise';
  import * as map from 'keywise/map';
  const merged: { a: string } = union({ a: 1 }, { a: 'x' });
  console.log([merged.a, map.fromKeys([1], 2).get(1), map.DuplicateKeyError === DuplicateKeyError].join());`;

beforeAll(() => {
  // Packed from a copy whose build does nothing, because other tests are reading `dist`.
  for (const name of ['dist', 'docs', 'package.json', 'README.md', 'CONTRIBUTING.md', 'LICENSE']) {
    cpSync(join(root, name), join(folder, 'copy', name), { recursive: true });
  }
  execFileSync('npm', ['pkg', 'set', 'scripts.build=exit 0'], { cwd: join(folder, 'copy') });
  writeFileSync(join(folder, 'package.json'), '{}');
  run('npm', 'pack', './copy', '--silent');
  run('npm', 'install', `./${tarball()}`, '--offline', '--no-audit', '--silent');
  for (const name of ['use.mts', 'use.cts', 'use.ts']) writeFileSync(join(folder, name), program);
});

afterAll(() => rmSync(folder, { recursive: true }));

test.each([['publint', '--strict'], ['attw']])('%s passes', (tool, ...flags) => {
  expect(() => run(`${root}node_modules/.bin/${tool}`, tarball(), ...flags)).not.toThrow();
});

test('every relative link in the shipped pages leads to a shipped file', () => {
  const installed = join(folder, 'node_modules/keywise');
  const links = readdirSync(installed, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!\w+:)([^\s#)]+)/g)].map(
        ([, file]) => ({ page, target: join(dirname(page), file!) }),
      ),
    );
  expect(links).not.toEqual([]);
  expect(
    links.filter(({ target }) => target.startsWith('..') || !existsSync(join(installed, target))),
  ).toEqual([]);
});

test.each([
  ['use.mts', 'nodenext', 'nodenext', 'use.mjs'],
  ['use.cts', 'nodenext', 'nodenext', 'use.cjs'],
  ['use.mts', 'preserve', 'bundler', 'use.mjs'],
  ['use.ts', 'commonjs', 'bundler', 'use.js'],
])('%s compiles as %s with %s resolution, and runs', (source, module, moduleResolution, output) => {
  const options = { module, moduleResolution, lib: ['es2022', 'dom'], skipLibCheck: true };
  expect(runCompiler('typescript', folder, { files: [source], options })).toBe('');
  expect(run(process.execPath, output)).toBe('x,2,true\n');
});

test('the ESM and the CJS build know each other', () => {
  const required = createRequire(import.meta.url)('keywise');
  expect(required.DuplicateKeyError).not.toBe(keywise.DuplicateKeyError);
  expect(required.DuplicateKeyError.name).toBe('DuplicateKeyError');
  expect(new required.DuplicateKeyError([])).toBeInstanceOf(keywise.DuplicateKeyError);
  expect(new keywise.DuplicateKeyError([])).toBeInstanceOf(required.DuplicateKeyError);
  expect(required.patch({ a: 1 }, { a: keywise.remove() })).toEqual({});
});

const consumer = readFileSync(`${root}test-d/consumer.test-d.ts`, 'utf8');

test('the consumer exports a result of every function', () => {
  const calls = [
    ...Object.keys(keywise).map((name) => `${name}: (new )?k\\.${name}[<(]`),
    ...Object.keys(map).map((name) => `map\\.${name}\\(`),
  ];
  expect(calls.filter((call) => !new RegExp(call).test(consumer))).toEqual([]);
});

test.each([
  ['typescript', 'mts', 'nodenext', 'nodenext'],
  ['typescript', 'cts', 'nodenext', 'nodenext'],
  ['typescript-5.4', 'mts', 'preserve', 'bundler'],
  ['typescript-7.0', 'mts', 'preserve', 'bundler'],
])(
  "%s emits the consumer's declarations, in a .%s file as %s",
  (compiler, ending, module, moduleResolution) => {
    const file = `consumer.${ending}`;
    writeFileSync(
      join(folder, file),
      consumer.replace(/.*expectTypeOf.*/g, '').replace(/= <(\w+)>/g, '= <$1,>'),
    );
    const options = {
      module,
      moduleResolution,
      declaration: true,
      skipLibCheck: true,
      outDir: 'out',
    };
    expect(runCompiler(compiler, folder, { files: [file], options })).toBe('');
  },
);

const strictProgram = `
  import { patch } from 'keywise';
  // @ts-expect-error refused only by keywise/strict
  patch({ error: 'x' as string | undefined }, { error: undefined });`;

test.each([
  ['typescript', 'mts', 'nodenext', 'nodenext'],
  ['typescript', 'cts', 'node16', 'node16'],
  ['typescript', 'mts', 'preserve', 'bundler'],
  ['typescript-5.4', 'ts', 'commonjs', 'node10'],
  ['typescript-7.0', 'cts', 'nodenext', 'nodenext'],
])(
  'keywise/strict works on %s, in a .%s file as %s with %s resolution',
  (compiler, ending, module, moduleResolution) => {
    const [imported, listed] = [`imported.${ending}`, `listed.${ending}`];
    writeFileSync(join(folder, imported), `import 'keywise/strict'; ${strictProgram}`);
    writeFileSync(join(folder, listed), strictProgram);
    // The package's own declarations are checked too.
    const options = { module, moduleResolution, skipDefaultLibCheck: true, outDir: 'strict' };
    const projects = [
      { files: [imported], options },
      {
        files: [listed],
        options: { ...options, types: ['keywise/strict'], exactOptionalPropertyTypes: true },
      },
    ];
    expect(runCompiler(compiler, folder, ...projects)).toBe('');
    expect(run(process.execPath, `strict/${imported.replace(/ts$/, 'js')}`)).toBe('');
  },
);
