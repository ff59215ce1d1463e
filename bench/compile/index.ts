import { printTable } from '../table.js';
import { countInstantiations } from './count.js';
import { keywise, peers } from './subjects.js';
import { workloads } from './workloads.js';

export function benchCompile() {
  for (const depth of ['flat', 'deep'] as const) {
    const chosen = workloads.filter((workload) => workload.depth === depth);
    const rows = [...keywise[depth], ...peers[depth]].map((subject) => [
      subject.name,
      ...chosen.map(({ write }) => {
        const { count, errors } = countInstantiations(subject, write);
        return errors.length ? 'error' : (count / 1000).toFixed(1);
      }),
    ]);
    printTable(
      `Thousands of instantiations, ${depth}`,
      ['', ...chosen.map(({ name }) => name)],
      rows,
    );
  }
}
