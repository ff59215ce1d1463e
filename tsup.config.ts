import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { index: 'src/index.ts', map: 'src/map/index.ts' },
  format: ['esm', 'cjs'],
  // The entry points share a chunk, and so one `DuplicateKeyError`.
  splitting: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  clean: true,
});
