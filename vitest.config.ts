import { mergeConfig } from 'vitest/config';
import values, { common, VALUE_TESTS } from './vitest.values.config.js';

export default mergeConfig(common, {
  test: {
    projects: [
      values,
      {
        extends: true,
        test: {
          name: 'checks',
          include: ['test/checks/*.test.ts'],
          // The files at the top of `test/` assert types too, and so are compiled against the build.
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
        test: {
          name: 'full',
          // The value tests run again here, on the build.
          include: ['test/proof/*.test.ts', 'test/full/*.test.ts', ...VALUE_TESTS],
        },
      },
    ],
  },
});
