import { mkdirSync, writeFileSync } from 'node:fs';
import { root, runCompiler } from '../../test/support/compiler.js';
import { printTable } from '../table.js';
import { depths } from './depths.js';

const folder = `${root}.scratch/check-time`;
const COMPILERS = ['typescript', 'typescript-7.0'];

function seconds(compiler: string, files: string[]) {
  const options = { noEmit: true, extendedDiagnostics: true, skipLibCheck: true };
  return Number(/Check time:\s+(\S+)s/.exec(runCompiler(compiler, folder, { files, options }))![1]);
}

/** All the workloads of a depth together. */
export function benchCheckTime() {
  mkdirSync(folder, { recursive: true });
  const rows = depths.flatMap(({ depth, subjects, chosen }) =>
    subjects
      .filter(({ form }) => form === 'call')
      .map((subject) => {
        const files = chosen.map(({ write }, index) => {
          writeFileSync(`${folder}/${index}.ts`, `${subject.imports}\n${write(subject)}`);
          return `${index}.ts`;
        });
        const times = COMPILERS.map((compiler) => seconds(compiler, files).toPrecision(2));
        return [depth, subject.name, ...times];
      }),
  );
  printTable('Seconds of check time', ['Workloads', '', '6.0', '7.0'], rows);
}
