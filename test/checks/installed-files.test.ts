import { deepmergeCustom } from 'deepmerge-ts';
import { createDeepUnion, deepUnion } from 'keywise';
import { expect, test } from 'vitest';
import { installedFiles } from '../support/installed.js';

test.each(['package.json', 'tsconfig.json'])(
  'installed %s files layer as with deepmerge-ts',
  (name) => {
    const files = installedFiles(name);
    expect(files.length).toBeGreaterThan(1);
    // In pairs, because given all at once deepmerge-ts merges nothing under a key of mixed kinds.
    const layered = (options: { mergeArrays?: false }) =>
      files.reduce((all, next) => deepmergeCustom(options)(all, next) as typeof all);
    expect(deepUnion(...files)).toEqual(layered({ mergeArrays: false }));
    expect(createDeepUnion({ arrays: 'concat' })(...files)).toEqual(layered({}));
  },
);
