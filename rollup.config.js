import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

const input = { index: 'src/index.ts', map: 'src/map/index.ts' };

// Both entry points must throw one and the same class, so `map` takes it from `index`.
const errorClass = resolve('src/duplicate-key-error.ts');

const output = (extension, format) => ({
  dir: 'dist',
  format,
  esModule: true,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared.${extension}`,
  paths: { [errorClass]: `./index.${extension}` },
});

// V8 inlines a call to a top-level `const` without checking it, unless it is imported or exported.
// So helpers are constants, which Rollup keeps and esbuild's bundler would turn into `var`s,
// and each entry point has its own copy of them.
const code = (name, external) => ({
  input: { [name]: input[name] },
  external,
  plugins: [esbuild({ target: 'es2022' })],
  output: [output('js', 'es'), output('cjs', 'cjs')],
});

rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  code('index', []),
  code('map', [errorClass]),
  { input, plugins: [dts()], output: [output('d.ts', 'es'), output('d.cts', 'es')] },
]);
