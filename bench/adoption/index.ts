import { printTable, thousands } from '../table.js';
import { adopt } from './blame.js';
import { openProject } from './project.js';
import type { Library } from './project.js';

/** Their packages hold their TypeScript source. */
export const projects = [
  'zod',
  '@tanstack/query-core',
  '@tanstack/table-core',
  '@tanstack/form-core',
];

export const libraries: Library[] = [
  { name: 'keywise', merge: 'union', takesPairs: false },
  { name: 'remeda', merge: 'merge', takesPairs: true },
];

export function benchAdoption() {
  const rows = projects.map((name) => {
    const opened = libraries.map((library) => openProject(name, library));
    const results = opened.map(adopt);
    return [
      opened[0]!.sites.length,
      ...results.map(({ failing }) => failing),
      ...results.map(({ added }) => added),
    ];
  });
  const totals = rows.reduce((sums, row) => sums.map((sum, column) => sum + row[column]!));
  printTable(
    'Every spread rewritten as a call',
    [
      'Project',
      'Spreads',
      'Failing: keywise',
      'remeda',
      'Thousands of instantiations added: keywise',
      'remeda',
    ],
    [...rows, totals].map((row, index) => [
      projects[index] ?? 'All',
      ...row.slice(0, 3),
      ...row.slice(3).map(thousands),
    ]),
  );
}
