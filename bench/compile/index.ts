import { printTable } from '../table.js';
import { countInstantiations } from './count.js';
import { depths } from './depths.js';

export function benchCompile() {
  for (const { depth, subjects, chosen } of depths) {
    const rows = subjects.map((subject) => [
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
