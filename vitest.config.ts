import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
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
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['test/*.test.ts', 'test/checks/*.test.ts'],
          // The files at the top of `test/` assert types too, and so are also compiled.
          typecheck: {
            enabled: true,
            include: ['test/*.test.ts'],
            tsconfig: 'test/tsconfig.json',
            // By path, because any of the installed compilers can own `tsc`.
            checker: 'node_modules/typescript/bin/tsc',
          },
        },
      },
      {
        extends: true,
        test: { name: 'full', include: ['test/proof/*.test.ts', 'test/full/*.test.ts'] },
      },
    ],
  },
});
