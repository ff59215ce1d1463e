import { rmSync } from 'node:fs';
import { defineConfig } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

// One build for both entry points, which must throw one and the same `DuplicateKeyError` class.
const input = { index: 'src/index.ts', map: 'src/map/index.ts' };

const output = (extension, format) => ({
  dir: 'dist',
  format,
  esModule: true,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared.${extension}`,
});

rmSync('dist', { recursive: true, force: true });

// V8 inlines a call to a top-level `const` without checking it, so helpers are constants.
// Rollup keeps them so, where esbuild's bundler would turn each into a `var`.
export default defineConfig([
  {
    input,
    plugins: [esbuild({ target: 'es2022' })],
    output: [output('js', 'es'), output('cjs', 'cjs')],
  },
  { input, plugins: [dts()], output: [output('d.ts', 'es'), output('d.cts', 'es')] },
]);
