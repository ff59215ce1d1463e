import { printTable, thousands } from '../table.js';
import { countInstantiations, programOf } from './count.js';
import type { Program } from './count.js';
import { depths } from './depths.js';
import { operations } from './operations.js';

function cell(program: Program) {
  const { count, errors } = countInstantiations(program);
  return errors.length ? 'error' : thousands(count);
}

export function benchCompile() {
  printTable(
    'Thousands of instantiations, by operation',
    ['50 calls', 'keywise', 'Peer'],
    operations.flatMap(({ name, keywise, peer }) =>
      peer ? [[name, cell(keywise), `${peer.name} ${cell(peer)}`]] : [],
    ),
  );
  for (const { depth, subjects, chosen } of depths) {
    printTable(
      `Thousands of instantiations, ${depth}`,
      ['', ...chosen.map(({ name }) => name)],
      subjects.map((subject) => [
        subject.name,
        ...chosen.map(({ write }) => cell(programOf(subject, write))),
      ]),
    );
  }
}
