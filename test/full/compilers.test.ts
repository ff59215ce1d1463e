import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilers, root, runCompiler } from '../support/compiler.js';
import { withoutNullChecks } from '../support/null-checks.js';
import { withoutTsd } from '../support/tsd.js';

const settings = [true, false].flatMap((exactOptionalPropertyTypes) =>
  [true, false].map((noUncheckedIndexedAccess) => ({
    exactOptionalPropertyTypes,
    noUncheckedIndexedAccess,
  })),
);

const withoutStrict = `
  import { expectTypeOf } from 'expect-type';
  import { deepUnion, difference, remove, union, type DeepChangesWithMarkers } from 'keywise';
  expectTypeOf(union({ a: 1, b: 1 }, { a: 'x' })).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(union({ a: 1 }, {} as { a?: string })).toEqualTypeOf<{ a: number | string }>();
  expectTypeOf(difference({ a: 1, b: 1 }, ['a'])).toEqualTypeOf<{ b: number }>();
  // @ts-expect-error a required key
  const changes: DeepChangesWithMarkers<{ a: 1; b?: 1 }> = { a: remove() };
  expectTypeOf(deepUnion({ r: { a: 1 } }, { r: { b: 1 } })).toEqualTypeOf<{ r: { a: number; b: number } }>();`;

/**
 * The built declarations as source files. `skipLibCheck` then spares the other libraries, and
 * keywise's own are still checked under each setting.
 */
function copyDeclarations(folder: string) {
  for (const name of readdirSync(`${root}dist`).filter((name) => name.endsWith('.d.ts'))) {
    copyFileSync(`${root}dist/${name}`, `${folder}/${name.replace('.d.ts', '.ts')}`);
  }
  return {
    keywise: ['./index.ts'],
    'keywise/map': ['./map.ts'],
    'keywise/strict': ['./strict.ts'],
  };
}

/** Assignable and not equal, so each compiler must find fault with it. */
const tooWide = "import { expectType } from 'tsd'; expectType<number>({} as 1);";

function copyTypeTests(folder: string, adapt = (text: string) => text) {
  mkdirSync(folder);
  const names = readdirSync(`${root}test-d`).filter((name) => name.endsWith('.ts'));
  for (const name of names) {
    const text = withoutTsd(readFileSync(`${root}test-d/${name}`, 'utf8'));
    writeFileSync(`${folder}/${name}`, adapt(text));
  }
  writeFileSync(`${folder}/wide.ts`, `// @ts-expect-error\n${withoutTsd(tooWide)}`);
  return [...names, 'wide.ts'].map((name) => `${folder}/${name}`);
}

test.each(compilers)(
  '%s passes the type tests under each setting, and gives sensible types without strict',
  (compiler) => {
    const folder = `${root}.scratch/${compiler}`;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/loose.ts`, withoutStrict);
    const typeTests = copyTypeTests(`${folder}/tests`);
    const shared = {
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: root,
      lib: ['es2022', 'dom', 'dom.iterable'],
      skipLibCheck: true,
      paths: copyDeclarations(folder),
    };
    const projects = [
      ...settings.map((flags) => ({ files: typeTests, flags })),
      ...[true, false].map((exactOptionalPropertyTypes) => ({
        files: [`${root}test-d/strict/strict.test-d.ts`],
        flags: { exactOptionalPropertyTypes },
      })),
      {
        files: copyTypeTests(`${folder}/nullable`, withoutNullChecks),
        flags: { strictNullChecks: false, strictPropertyInitialization: false },
      },
      { files: ['loose.ts'], flags: { strict: false } },
    ].map(({ files, flags }, index) => ({
      files,
      options: { ...shared, ...flags, outDir: `out/${index}` },
    }));
    expect(runCompiler(compiler, folder, ...projects)).toBe('');
  },
);
