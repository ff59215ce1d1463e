import { mkdirSync, writeFileSync } from 'node:fs';
import { root, runCompiler } from '../../test/support/compiler.js';
import { printTable } from '../table.js';
import { keywise, peers } from './subjects.js';
import { workloads } from './workloads.js';

const folder = `${root}.scratch/check-time`;

/** One run for each type, on all the workloads of a depth together. */
export function benchCheckTime() {
  mkdirSync(folder, { recursive: true });
  const rows = (['flat', 'deep'] as const).flatMap((depth) =>
    [...keywise[depth], ...peers[depth]]
      .filter(({ form }) => form === 'type')
      .map((subject) => {
        const files = workloads
          .filter((workload) => workload.depth === depth)
          .map(({ write }, index) => {
            writeFileSync(`${folder}/${index}.ts`, `${subject.imports}\n${write(subject)}`);
            return `${index}.ts`;
          });
        const options = { noEmit: true, extendedDiagnostics: true, skipLibCheck: true };
        const times = ['typescript', 'typescript-7.0'].map(
          (compiler) =>
            /Check time:\s+(\S+)s/.exec(runCompiler(compiler, folder, files, options))![1]!,
        );
        return [depth, subject.name, ...times];
      }),
  );
  printTable('Seconds of check time', ['Workloads', 'Type', '6.0', '7.0'], rows);
}
