import { printTable, thousands } from '../table.js';
import { adopt } from './blame.js';
import { openProject } from './project.js';
import { spreadsAs } from './spreads.js';
import { typesFrom } from './types.js';

/** Their packages hold their TypeScript source. */
const projects = ['zod', '@tanstack/query-core', '@tanstack/table-core', '@tanstack/form-core'];

export const trials = {
  spreads: {
    title: 'Every spread rewritten as a call',
    keywise: spreadsAs('keywise', 'union', false),
    peerName: 'remeda',
    peer: spreadsAs('remeda', 'merge', true),
  },
  types: {
    title: 'Every Omit, Pick and merge type rewritten',
    keywise: typesFrom('keywise', 'Union, Difference, Intersection'),
    peerName: 'type-fest',
    peer: typesFrom(
      'type-fest',
      'Merge as Union, DistributedOmit as Difference, DistributedPick as Intersection',
    ),
  },
};

export function benchAdoption() {
  for (const { title, keywise, peerName, peer } of Object.values(trials)) {
    const rows = projects.map((name) => {
      const opened = [keywise, peer].map((rewriting) => openProject(name, rewriting));
      const results = opened.map(adopt);
      return [
        opened[0]!.sites.length,
        ...results.map(({ failing }) => failing),
        ...results.map(({ added }) => added),
      ];
    });
    const totals = rows.reduce((sums, row) => sums.map((sum, column) => sum + row[column]!));
    printTable(
      title,
      [
        'Project',
        'Sites',
        'Failing: keywise',
        peerName,
        'Thousands of instantiations added: keywise',
        peerName,
      ],
      [...rows, totals].map((row, index) => [
        projects[index] ?? 'All',
        ...row.slice(0, 3),
        ...row.slice(3).map(thousands),
      ]),
    );
  }
}
