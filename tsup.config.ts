import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { index: 'src/index.ts', map: 'src/map/index.ts', strict: 'src/strict.ts' },
  format: ['esm', 'cjs'],
  // The entry points share a chunk, and so one `DuplicateKeyError`.
  splitting: true,
  dts: {
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    compilerOptions: { ignoreDeprecations: '6.0' },
    // The bundler drops this from `strict`, whose `declare global` must stand in a module.
    footer: 'export {};',
  },
  clean: true,
});
