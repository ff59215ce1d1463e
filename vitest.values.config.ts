/** The value tests on `src`, which need no build. Watch mode and Stryker run only these. */
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, mergeConfig } from 'vitest/config';

export const VALUE_TESTS = ['test/*.test.ts', 'test/runtime/*.test.ts'];

export const common = defineConfig({
  // Node would get Solid's server build, which tracks nothing.
  resolve: {
    alias: [
      { find: /^solid-js$/, replacement: 'solid-js/dist/solid.js' },
      { find: /^solid-js\/store$/, replacement: 'solid-js/store/dist/store.js' },
    ],
  },
  test: {
    // Many tests run a compiler. The limit only catches a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: availableParallelism(),
    // A worker loads and warms up the compiler once, and not for each file.
    isolate: false,
    // The built package runs as Node loads it, without Vite's transforms.
    server: { deps: { external: [/(?<!node_modules.*)\/dist\//], inline: [/solid-js/] } },
  },
});

const source = (path: string) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default mergeConfig(common, {
  resolve: {
    alias: [
      { find: /^keywise$/, replacement: source('index.ts') },
      { find: /^keywise\/map$/, replacement: source('map/index.ts') },
    ],
  },
  test: { name: 'values', include: VALUE_TESTS },
});
