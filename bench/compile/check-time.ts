import { mkdirSync, writeFileSync } from 'node:fs';
import { root, runCompiler } from '../../test/support/compiler.js';
import { range } from '../range.js';
import { printTable } from '../table.js';
import { depths } from './depths.js';

const folder = `${root}.scratch/check-time`;
const COMPILERS = ['typescript', 'typescript-7.0'];
const ROUNDS = 3;

function seconds(compiler: string, files: string[]) {
  const options = { noEmit: true, extendedDiagnostics: true, skipLibCheck: true };
  return Number(/Check time:\s+(\S+)s/.exec(runCompiler(compiler, folder, files, options))![1]);
}

/** All the workloads of a depth together. Other load only adds time, so the best run counts. */
export function benchCheckTime() {
  mkdirSync(folder, { recursive: true });
  const rows = depths.flatMap(({ depth, subjects, chosen }) => {
    const rounds = range(ROUNDS).map(() =>
      subjects.map((subject) => {
        const files = chosen.map(({ write }, index) => {
          writeFileSync(`${folder}/${index}.ts`, `${subject.imports}\n${write(subject)}`);
          return `${index}.ts`;
        });
        return COMPILERS.map((compiler) => seconds(compiler, files));
      }),
    );
    return subjects.map(({ name }, row) => [
      depth,
      name,
      ...COMPILERS.map((_, column) => Math.min(...rounds.map((round) => round[row]![column]!))),
    ]);
  });
  printTable('Seconds of check time', ['Workloads', '', '6.0', '7.0'], rows);
}
