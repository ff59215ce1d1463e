import type { Subject } from './workloads.js';

const type = (library: string, name: string, imported = name): Subject => ({
  name: `${library} \`${name}\``,
  imports: `import type { ${imported} } from '${library}';`,
  form: 'type',
  merge: (left, right) => `${name}<${left}, ${right}>`,
});

const call = (library: string, name: string): Subject => ({
  name: `${library} \`${name}()\``,
  imports: `import { ${name} } from '${library}';`,
  form: 'call',
  merge: (left, right) => `${name}(${left}, ${right})`,
});

/** The type of a merge, and then its function. */
export const keywise = {
  flat: [type('keywise', 'Union'), call('keywise', 'union'), type('keywise', 'Override')],
  deep: [type('keywise', 'DeepUnion'), call('keywise', 'deepUnion')],
} as const;

// defu's first operand wins.
const defuType: Subject = {
  ...type('defu', 'Defu'),
  merge: (left, right) => `Defu<${right}, [${left}]>`,
};
const defuCall: Subject = {
  ...call('defu', 'defu'),
  merge: (left, right) => `defu(${right}, ${left})`,
};

const deepmergeType: Subject = {
  ...type(
    'deepmerge-ts',
    'DeepMergeHKT',
    'DeepMergeHKT, DeepMergeFunctionsDefaultURIs, DeepMergeBuiltInMetaData',
  ),
  merge: (left, right) =>
    `DeepMergeHKT<[${left}, ${right}], DeepMergeFunctionsDefaultURIs, DeepMergeBuiltInMetaData>`,
};

const deepPeers = [deepmergeType, call('deepmerge-ts', 'deepmerge'), defuType, defuCall];

export const peers = {
  flat: [
    {
      name: '`Omit<A, keyof B> & B`',
      imports: 'type Omitting<A, B> = Omit<A, keyof B> & B;',
      form: 'type',
      merge: (left, right) => `Omitting<${left}, ${right}>`,
    } satisfies Subject,
    type('type-fest', 'ObjectMerge'),
    type('type-fest', 'Merge'),
    {
      ...type('ts-toolbelt', 'O.Assign', 'O'),
      merge: (left, right) => `O.Assign<${left}, [${right}]>`,
    } satisfies Subject,
    ...deepPeers,
  ],
  deep: [type('type-fest', 'MergeDeep'), ...deepPeers],
};
