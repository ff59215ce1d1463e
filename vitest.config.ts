import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // The files at the top of `test/` assert types too, and so are also compiled.
    typecheck: {
      enabled: true,
      include: ['test/*.test.ts'],
      tsconfig: 'test/tsconfig.json',
      // By path, because any of the installed compilers can own `tsc`.
      checker: 'node_modules/typescript/bin/tsc',
    },
    // Many tests run a compiler. The limit only catches a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: availableParallelism(),
    // The built package runs as Node loads it, without Vite's transforms.
    server: { deps: { external: [/\/dist\//] } },
  },
});
