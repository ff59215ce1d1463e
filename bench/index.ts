import { benchAdoption } from './adoption/index.js';
import { benchCheckTime } from './compile/check-time.js';
import { benchCompile } from './compile/index.js';
import { benchRuntime } from './runtime/index.js';
import { benchScaling } from './runtime/scaling.js';
import { bundles, gzippedSize } from './size.js';
import { printTable } from './table.js';
import { benchTruth } from './truth.js';

const sections: Record<string, () => unknown> = {
  adoption: benchAdoption,
  compile: benchCompile,
  'check-time': benchCheckTime,
  runtime: benchRuntime,
  scaling: benchScaling,
  size: () =>
    printTable(
      'Bytes, minified and gzipped',
      ['Bundle', 'Size', 'Limit'],
      bundles.map(({ name, contents, limit }) => [name, gzippedSize(contents), limit]),
    ),
  truth: benchTruth,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = chosen.find((name) => !Object.hasOwn(sections, name));
if (unknown) throw new Error(`No section ${unknown}; use ${Object.keys(sections).join(', ')}`);
for (const name of chosen) await sections[name]!();
