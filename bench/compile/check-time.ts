import { mkdirSync, writeFileSync } from 'node:fs';
import { root, runCompiler } from '../../test/support/compiler.js';
import { printTable } from '../table.js';
import { programOf } from './count.js';
import type { Program } from './count.js';
import { depths } from './depths.js';
import { operations } from './operations.js';
import { wideTypes } from './wide-types.js';

const folder = `${root}.scratch/check-time`;
const COMPILERS = ['typescript', 'typescript-7.0'];

function seconds(compiler: string, files: string[]) {
  const options = { noEmit: true, extendedDiagnostics: true, skipLibCheck: true };
  return Number(/Check time:\s+(\S+)s/.exec(runCompiler(compiler, folder, { files, options }))![1]);
}

function row(workload: string, subject: string, programs: Program[]) {
  const files = programs.map(({ imports, text }, index) => {
    writeFileSync(`${folder}/${index}.ts`, `${imports}\n${text}`);
    return `${index}.ts`;
  });
  return [
    workload,
    subject,
    ...COMPILERS.map((compiler) => seconds(compiler, files).toPrecision(2)),
  ];
}

/** All the workloads of a depth together, 50 calls of `union`, and then the wide types of frameworks. */
export function benchCheckTime() {
  mkdirSync(folder, { recursive: true });
  const { keywise, peer } = operations[0]!;
  const rows = [
    ...depths.flatMap(({ depth, subjects, chosen }) =>
      subjects
        .filter(({ form }) => form === 'call')
        .map((subject) =>
          row(
            depth,
            subject.name,
            chosen.map(({ write }) => programOf(subject, write)),
          ),
        ),
    ),
    row('50 calls', 'keywise `union()`', [keywise]),
    row('50 calls', peer!.name, [peer!]),
    ...wideTypes.map(({ workload, subject, ...program }) => row(workload, subject, [program])),
  ];
  printTable('Seconds of check time', ['Workloads', '', '6.0', '7.0'], rows);
}
