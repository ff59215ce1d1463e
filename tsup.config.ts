import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { index: 'src/index.ts', map: 'src/map/index.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Both entry points must throw one and the same `DuplicateKeyError` class.
  splitting: true,
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  clean: true,
  silent: true,
});
