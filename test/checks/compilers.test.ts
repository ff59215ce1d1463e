import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { root, runCompiler } from '../support/compiler.js';

const typeTests = readdirSync(`${root}test-d`).map((name) => `${root}test-d/${name}`);
const settings = [true, false].flatMap((exactOptionalPropertyTypes) =>
  [true, false].map((noUncheckedIndexedAccess) => ({
    exactOptionalPropertyTypes,
    noUncheckedIndexedAccess,
  })),
);

const withoutStrict = `
  import { expectTypeOf } from 'expect-type';
  import { deepUnion, difference, union } from 'keywise';
  expectTypeOf(union({ a: 1, b: 1 }, { a: 'x' })).toEqualTypeOf<{ a: string; b: number }>();
  expectTypeOf(union({ a: 1 }, {} as { a?: string })).toEqualTypeOf<{ a: number | string }>();
  expectTypeOf(difference({ a: 1, b: 1 }, ['a'])).toEqualTypeOf<{ b: number }>();
  expectTypeOf(deepUnion({ r: { a: 1 } }, { r: { b: 1 } })).toEqualTypeOf<{ r: { a: number; b: number } }>();`;

describe.each(['typescript-5.4', 'typescript-5.9', 'typescript', 'typescript-7.0'])(
  '%s',
  (compiler) => {
    const folder = `${root}.scratch/${compiler}`;
    mkdirSync(folder, { recursive: true });
    const emit = {
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: root,
      outDir: 'out',
      lib: ['es2022', 'dom', 'dom.iterable'],
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    };

    test.each(settings)('passes the type tests with %j', (flags) => {
      expect(runCompiler(compiler, folder, typeTests, { ...emit, ...flags })).toBe('');
    });

    test('gives sensible types without strict', () => {
      writeFileSync(`${folder}/loose.ts`, withoutStrict);
      expect(runCompiler(compiler, folder, ['loose.ts'], { ...emit, strict: false })).toBe('');
    });
  },
);
