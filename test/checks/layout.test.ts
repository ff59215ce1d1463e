/** Imports run one way, and an export's tests are found by its name. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../support/compiler.js';

const files = ['src', 'types'].flatMap((folder) =>
  readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
);

const importsOf = (file: string) =>
  ts
    .preProcessFile(readFileSync(root + file, 'utf8'))
    .importedFiles.map(({ fileName }) =>
      posix.join(posix.dirname(file), fileName.replace(/\.js$/, '.ts')),
    );

/** Everything that a file imports, directly or not. */
function reach(file: string) {
  const found = new Set(importsOf(file));
  for (const each of found) for (const next of importsOf(each)) found.add(next);
  return [...found];
}

test('only the types that recurse down a tree form a circle', () => {
  expect(files.filter((file) => reach(file).includes(file)).sort()).toEqual([
    'types/internal/changes/allowed.ts',
    'types/internal/changes/mirror-markers.ts',
    'types/internal/changes/mirror.ts',
    'types/internal/changes/turning.ts',
    'types/internal/deep/branches.ts',
    'types/internal/deep/deferred.ts',
    'types/internal/deep/leaves.ts',
    'types/internal/deep/overrides.ts',
    'types/internal/deep/values.ts',
  ]);
});

test.each([
  [/^types\//, /^src\//],
  [/^src\/internal\/(arguments|keys|kinds|operands|refuse)\.ts/, /^src\/internal\/objects\//],
  [/^src\/internal\/objects\//, /^src\/internal\/(deep\/|filter|merge|writes)/],
  [/^types\/internal\/compiler\//, /^types\/(?!internal\/compiler\/)/],
  [/^types\/internal\/keys\//, /\/(flat|deep|arguments|changes)\//],
  [/^types\/internal\/flat\//, /\/(deep|arguments|changes)\//],
  [/\/flat\/rule\//, /\/flat\/(?!rule\/)/],
  [/\/flat\/concrete\//, /\/flat\/(?!rule\/|concrete\/)/],
  [/\/flat\/generic\//, /\/flat\/(lists\/|combine)/],
  [/^types\/internal\/deep\//, /\/(arguments|changes)\//],
  [/^types\/internal\/arguments\//, /\/changes\//],
  [/^types\/internal\/(?!layers)/, /\/layers\//],
  [/^(src|types)\/(?!.*deep|index|deferred|by-key|changes-between|each-value)[^/]*$/, /\/deep\//],
])('%s knows nothing of %s', (from, forbidden) => {
  const chosen = files.filter((file) => from.test(file));
  expect(chosen).not.toEqual([]);
  expect(chosen.filter((file) => reach(file).some((each) => forbidden.test(each)))).toEqual([]);
});

test('no type is declared twice, which the build would rename', () => {
  const names = files
    .filter((file) => file.startsWith('types/'))
    .flatMap((file) => [
      ...readFileSync(root + file, 'utf8').matchAll(/^(?:export )?(?:type|interface) (\w+)/gm),
    ])
    .map(([, name]) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

const read = (path: string) => (existsSync(root + path) ? readFileSync(root + path, 'utf8') : '');

/** The exports that are tested together, by the name of their files. */
const families = Object.entries({
  where: /Where$/,
  'deep-masks': /^(deepIntersection|deepDifference|eachValue)$/i,
  markers: /^(replace|remove|ifPresent)$/i,
  'deep-union': /^DeepUnionAll$/,
  'create-deep-patch': /^DeepPatch(Options|Function)$/,
  'create-deep-union': /^Deep(Options|UnionOptions|UnionFunction)$/,
  'disjoint-union': /^(DisjointUnionAll|DuplicateKeyError)$/,
  'union-defined': /^UnionDefinedAll$/,
  'union-non-nullish': /^UnionNonNullishAll$/,
  'union-with': /^Conflict$/,
  update: /^UpdateAll$/,
});

const exported = [
  ...read('src/index.ts').matchAll(/export (type )?\{([^}]*)\} from '.*\/(.*)\.js'/g),
].flatMap(([, isType, names, file]) =>
  names!.match(/\w+/g)!.map((name) => ({ name, file, isType })),
);

test.each(exported)(
  '$name is tested under its own name or its family',
  ({ name, file, isType }) => {
    const family = families.find(([, members]) => members.test(name))?.[0] ?? file;
    const values = `test/${family}.test.ts`;
    const types = `test-d/${family}.test-d.ts`;
    // The error class has no type to test.
    const paths = isType ? [types] : name.endsWith('Error') ? [values] : [values, types];
    expect(paths.filter((path) => !new RegExp(`\\b${name}\\b`).test(read(path)))).toEqual([]);
  },
);
