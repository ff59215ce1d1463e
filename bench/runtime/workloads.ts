import { installedFiles } from '../../test/support/installed.js';
import { range } from '../range.js';
import type { jobs } from './subjects.js';

interface Workload {
  name: string;
  job: keyof typeof jobs;
  /** The arguments of the calls, which take turns. `scale` multiplies their size. */
  inputs(scale: number): [unknown, unknown?][];
  /** The peer beside which the row is measured at ten times the size, if it is. */
  scalesBeside?: string;
  /** At ten times the size it passes a million steps and takes seconds, so it gets few turns. */
  isHuge?: true;
}

/** More than 32, up to which V8 searches its shapes by a faster method. */
const SHAPES = 36;

/** Parsed, so that the engine lays the object out as it does real data. */
const parsed = (entries: [string, unknown][]) =>
  JSON.parse(JSON.stringify(Object.fromEntries(entries)));

const record = (shape: number, size: number, start = 0) =>
  parsed(range(size, start).map((index) => [`s${shape}k${index}`, index + start]));

const tree = (shape: number, width: number, depth: number, start: number): unknown =>
  depth
    ? parsed(
        range(width, start).map((index) => [
          `s${shape}d${depth}k${index}`,
          tree(shape, width, depth - 1, start),
        ]),
      )
    : start;

const rotating =
  (input: (shape: number, scale: number) => [unknown, unknown?]) => (scale: number) =>
    range(Math.ceil(SHAPES / scale)).map((shape) => input(shape, scale));

const halfShared = (size: number) =>
  rotating((shape, scale) => [
    record(shape, size * scale),
    record(shape, size * scale, (size * scale) / 2),
  ]);

const listed = (count: number, size: number) =>
  rotating((shape, scale) => {
    const object = record(shape, size * scale);
    return [object, Object.keys(object).filter((_, index) => index % (size / count) === 1)];
  });

const byList = (name: 'difference' | 'intersection'): Workload[] => [
  { name: `\`${name}\`, 3 keys of 12`, job: name, inputs: listed(3, 12) },
  {
    name: `\`${name}\`, 5,000 of 10,000`,
    job: name,
    inputs: listed(5000, 10_000),
    scalesBeside: 'lodash',
  },
];

/** Files without `null`, which defu cannot be told to keep. */
function packagePairs(): [unknown, unknown][] {
  const files = installedFiles('package.json').filter(
    (file) => file.name && file.version && !JSON.stringify(file).includes(':null'),
  );
  const step = Math.floor(files.length / SHAPES);
  return range(SHAPES).map((index) => [files[index * step], files[index * step + 1]]);
}

/** A state with a table, and the id of an entry. */
const table = (size: number, idOf: (index: number) => string) =>
  rotating((shape) => [
    {
      ...record(shape, 4),
      byId: parsed(range(size).map((index) => [idOf(index), { title: 'x', done: false }])),
    },
    idOf(shape % size),
  ]);

export const workloads: Workload[] = [
  { name: '`union`, 8 + 8 keys', job: 'union', inputs: halfShared(8) },
  { name: '`union`, 16 + 16 keys', job: 'union', inputs: halfShared(16) },
  {
    name: '`union`, 10,000 + 10,000',
    job: 'union',
    inputs: halfShared(10_000),
    scalesBeside: 'lodash',
  },
  {
    name: '`unionAll`, 1,000 operands',
    job: 'unionAll',
    inputs: rotating((shape, scale) => [
      range(1000 * scale).map((index) => record(shape, 4, index % 100)),
    ]),
    scalesBeside: 'lodash',
  },
  ...byList('difference'),
  ...byList('intersection'),
  {
    name: '`deepUnion`, trees 4 wide, 3 deep',
    job: 'deepUnion',
    inputs: rotating(
      (shape, scale) =>
        [0, 1].map((start) =>
          parsed(
            range(4 * scale, start).map((index) => [
              `s${shape}k${index}`,
              tree(shape, 4, 2, start),
            ]),
          ),
        ) as [unknown, unknown],
    ),
    scalesBeside: 'remeda',
  },
  { name: '`deepUnion`, package.json files', job: 'deepUnion', inputs: packagePairs },
  { name: '`createDeepPatch`, package.json files', job: 'layer', inputs: packagePairs },
  {
    name: '`patch` sets a value with 10,000 rows',
    job: 'setValue',
    inputs: rotating((shape) => [
      { ...record(shape, 4), ui: null },
      { tab: 2, rows: range(10_000).map((id) => ({ id })) },
    ]),
  },
  {
    name: '`deepPatch`, one entry of 3',
    job: 'tickEntry',
    inputs: table(3, (index) => `id${index}`),
  },
  {
    name: '`deepPatch`, one entry of 1,000',
    job: 'tickEntry',
    inputs: table(1000, (index) => `id${index}`),
  },
  { name: 'The same with numeric ids', job: 'tickEntry', inputs: table(1000, String) },
  {
    name: '`changesBetween`, trees with one change',
    job: 'changesBetween',
    inputs: rotating((shape, scale) => {
      const trees = () =>
        range(4 * scale).map((index): [string, unknown] => [
          `s${shape}k${index}`,
          tree(shape, 4, 2, 0),
        ]);
      return [parsed([...trees(), ['n', 1]]), parsed([...trees(), ['n', 2]])];
    }),
    scalesBeside: 'json-merge-patch',
  },
  { name: '`changesBetween`, package.json files', job: 'changesBetween', inputs: packagePairs },
];

const rows = (count: number, field: string) => ({
  rows: range(count).map((id) => ({ id, [field]: id })),
});

const zooms = (count: number, zoom: number) =>
  parsed(range(count).map((index) => [`k${index}`, { zoom }]));

const nestedRows = (count: number, y: number) =>
  range(count).map((id) => ({ id, m: { y }, t: [1, 2, 3] }));

/** Measured only for their growth. */
export const scalingWorkloads: Workload[] = [
  {
    name: '`byKey`, 10,000 + 10,000 items',
    job: 'byKey',
    inputs: (scale) => [[rows(10_000 * scale, 'a'), rows(10_000 * scale, 'b')]],
    scalesBeside: 'lodash',
  },
  {
    name: '`deepPatch`, 2,000 branches',
    job: 'deepPatch',
    inputs: (scale) => [[zooms(2000 * scale, 1), zooms(2000 * scale, 2)]],
    scalesBeside: 'remeda',
  },
  {
    name: '`changesBetween`, 70,000 equal rows',
    job: 'changesBetween',
    inputs: (scale) => [
      [{ rows: nestedRows(70_000 * scale, 1) }, { rows: nestedRows(70_000 * scale, 1) }],
    ],
    scalesBeside: 'json-merge-patch',
    isHuge: true,
  },
  {
    name: '`deepPatch`, 70,000 changed rows',
    job: 'deepPatch',
    inputs: (scale) => [
      [{ ...nestedRows(70_000 * scale, 1) }, { ...nestedRows(70_000 * scale, 2) }],
    ],
    scalesBeside: 'remeda',
    isHuge: true,
  },
  {
    name: '`eachValue`, 70,000 rows',
    job: 'omitInEach',
    inputs: (scale) => [[{ ...nestedRows(70_000 * scale, 1) }]],
    scalesBeside: 'remeda',
    isHuge: true,
  },
];
